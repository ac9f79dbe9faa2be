package org.tailrace.calc.money;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    private static final Rounding KIP = new Rounding(0, new BigDecimal("500"));

    @ParameterizedTest
    @CsvSource({"0.805, 0.81", "0.815, 0.82", "0.8049, 0.80", "-0.805, -0.81"})
    void halvesRoundUpNotToEven(BigDecimal exact, BigDecimal rounded) {
        assertThat(Rounding.to(2).money(exact)).isEqualTo(rounded);
    }

    @ParameterizedTest
    @CsvSource({"12249, 12000", "12250, 12500", "500, 500", "499, 0", "-700, 0"})
    void cashIsAskedInWholeCoins(BigDecimal owed, BigDecimal asked) {
        assertThat(KIP.cash(owed)).isEqualTo(asked);
    }
}
