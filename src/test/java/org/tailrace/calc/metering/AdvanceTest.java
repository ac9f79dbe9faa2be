package org.tailrace.calc.metering;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdvanceTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "an ordinary month,                      100,   137.5, 5, 1,  40, 37.5, NORMAL",
        "the multiplier applies,                 100,   103,   5, 40, 90, 120,  NORMAL",
        "nothing used,                           100,   100,   5, 1,  40, 0,    ZERO",
        "over three times the usual,             100,   221,   5, 1,  40, 121,  HIGH",
        "three times almost nothing,             100,   120,   5, 1,  2,  20,   NORMAL",
        "much for a first month,                 0,     501,   5, 1,    , 501,  HIGH",
        "past the last digit,                    99990, 15,    5, 1,  40, 25,   ROLLOVER",
        "past it with a multiplier,              9990,  15,    4, 40,   , 1000, ROLLOVER",
        "a slip in the middle of the dial,       5000,  4990,  5, 1,  40, 0,    BACKWARDS",
        "a dropped digit is no rollover,         90000, 9004,  5, 1,  40, 0,    BACKWARDS",
        "nor is a slip on a short dial,          500,   490,   3, 1,  40, 0,    BACKWARDS",
        "unknown digits never roll over,         99990, 15,     , 1,  40, 0,    BACKWARDS",
        "nor does a reading too long for them,   99990, 15,    4, 1,  40, 0,    BACKWARDS"
    })
    void judges(
            String what,
            BigDecimal last,
            BigDecimal now,
            Integer digits,
            BigDecimal multiplier,
            BigDecimal usual,
            BigDecimal kwh,
            Advance.Verdict verdict) {
        Fitting meter =
                new Fitting(1, 1, "M", digits, multiplier, List.of(Register.TOTAL), false, LocalDate.EPOCH, null);

        assertThat(Advance.between(last, now, meter, 1, usual)).isEqualTo(new Advance(kwh, verdict));
    }
}
