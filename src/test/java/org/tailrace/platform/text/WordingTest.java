package org.tailrace.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrace.calc.calendar.CalendarKind;

class WordingTest {
    private static Wording in(String language, CalendarKind calendar) {
        return new Wording(Phrasebook.builtIn(language), ZoneId.of("Asia/Kathmandu"), calendar.calendar());
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "lo", "km", "ne", "id", "sw", "es", "fr"})
    void numbersAndMonthsAreWrittenAsUnicodesLocaleDataHasThem(String language) {
        Wording wording = in(language, CalendarKind.GREGORIAN);
        ULocale locale = new ULocale(language);
        for (String figure : List.of("0.25", "999", "12345.5", "123456789012.75")) {
            BigDecimal number = new BigDecimal(figure);
            assertThat(wording.show(number))
                    .isEqualTo(NumberFormatter.withLocale(locale)
                            .format(number)
                            .toString()
                            .replace('\u202F', '\u00A0'));
        }
        assertThat(wording.pattern("formats.months"))
                .isEqualTo(String.join(", ", new DateFormatSymbols(locale).getMonths()));
    }

    @Test
    void aNepaliSchemeWritesItsOwnDaysInItsOwnDigitsButLeavesAnAccountAlone() {
        Wording nepali = in("ne", CalendarKind.BIKRAM_SAMBAT);
        // Nepal's fiscal year 2082/83 began on 17 July 2025.
        assertThat(nepali.show(LocalDate.parse("2025-07-17"))).isEqualTo("१ साउन २०८२");
        assertThat(nepali.show(Instant.parse("2025-07-16T18:20:00Z"))).isEqualTo("१ साउन २०८२, ००:०५");
        assertThat(nepali.get("platform.print.phone", "9841 234")).endsWith(" 9841 234");
        assertThat(nepali.get("platform.print.page", 1, 12)).contains("१", "१२");
        assertThat(in("en", CalendarKind.GREGORIAN)
                        .show(CalendarKind.BIKRAM_SAMBAT.calendar().period("2082-04")))
                .isEqualTo("Shrawan 2082");
    }

    @Test
    void aDayBeyondTheKnownYearsIsWrittenAsGregorian() {
        assertThat(in("en", CalendarKind.BIKRAM_SAMBAT).show(LocalDate.parse("2040-01-05")))
                .isEqualTo("5 Jan 2040");
    }
}
