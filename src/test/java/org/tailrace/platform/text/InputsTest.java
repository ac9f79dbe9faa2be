package org.tailrace.platform.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.testing.Refusals.assertRefused;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1250|1250",
                "1,250|1250",
                "1,250,000.50|1250000.50",
                "1,25,000|125000",
                "12,5|12.5",
                "0,125|0.125",
                "1 250|1250",
                ".5|0.5",
                "१२५|125",
                "໑໒.໕|12.5"
            })
    void numbersAreReadAsPeopleTypeThem(String typed, BigDecimal meant) {
        assertThat(Inputs.typedDecimal(typed)).isEqualTo(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2,3", "1.250.000", "1e5", "twelve", "12-", ""})
    void whatIsNotPlainlyANumberIsRefused(String typed) {
        assertRefused("platform.input.number", () -> Inputs.typedDecimal(typed));
    }

    @Test
    void aNumberTooLargeToWorkWithIsRefused() {
        assertRefused("platform.input.tooManyDigits", () -> Inputs.decimal("1e999999999"));
        assertRefused("platform.input.tooManyDigits", () -> Inputs.decimal("1e-999999999"));
    }
}
