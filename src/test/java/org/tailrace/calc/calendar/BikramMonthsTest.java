package org.tailrace.calc.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BikramMonthsTest {
    private final SchemeCalendar calendar = CalendarKind.BIKRAM_SAMBAT.calendar();

    /** Dates that Nepal knows in both calendars. */
    @ParameterizedTest
    @CsvSource({
        "2008-05-28, 2065-02, 15", // The republic is declared.
        "2015-04-25, 2072-01, 12", // The Gorkha earthquake.
        "2015-09-20, 2072-06, 3", // The constitution.
        "2024-04-13, 2081-01, 1", // A new year.
        "2025-07-17, 2082-04, 1" // A fiscal year.
    })
    void knownDaysFallInTheirMonths(LocalDate day, String month, int dayOfMonth) {
        assertThat(calendar.periodOf(day)).isEqualTo(calendar.period(month));
        assertThat(calendar.period(month).dayOf(day)).isEqualTo(dayOfMonth);
    }

    @Test
    void everyYearIsASolarYearOfTwelveMonthsWithNoGap() {
        LocalDate next = LocalDate.parse("1993-04-13");
        for (int year = 2050; year <= 2086; year++) {
            List<Period> months = calendar.between(calendar.period(year + "-01"), calendar.period(year + "-12"));
            assertThat(months)
                    .hasSize(12)
                    .allSatisfy(month -> assertThat(month.days()).isBetween(29, 32));
            assertThat(months.get(0).first())
                    .isEqualTo(next)
                    .isBetween(LocalDate.of(year - 57, 4, 13), LocalDate.of(year - 57, 4, 14));
            next = months.get(11).last().plusDays(1);
        }
    }

    @Test
    void yearsBeyondTheTableAreRefused() {
        assertThatThrownBy(() -> calendar.period("2087-01")).isInstanceOf(BeyondCalendar.class);
        assertThatThrownBy(() -> calendar.period("2049-12")).isInstanceOf(BeyondCalendar.class);
        assertThatThrownBy(() -> calendar.next(calendar.period("2086-12"))).isInstanceOf(BeyondCalendar.class);
        assertThatThrownBy(() -> calendar.periodOf(LocalDate.parse("1993-04-12")))
                .isInstanceOf(BeyondCalendar.class);
    }

    @Test
    void aMonthAfterTheThirtySecondIsTheLastDayOfAShorterMonth() {
        LocalDate lastOfAsar = LocalDate.parse("2025-07-16");
        assertThat(calendar.plusMonths(lastOfAsar, 1)).isEqualTo("2025-08-16");
        assertThat(calendar.plusMonths(lastOfAsar, 4)).isEqualTo("2025-11-16");
    }

    @Test
    void monthsAreCountedAndAddedBeyondTheTable() {
        LocalDate firstOfShrawan = LocalDate.parse("2025-07-17");
        assertThat(calendar.plusMonths(firstOfShrawan, 240)).isBetween("2045-07-16", "2045-07-17");
        assertThat(calendar.monthsBetween(LocalDate.parse("1985-08-01"), firstOfShrawan))
                .isEqualTo(480);
        assertThat(calendar.monthsBetween(firstOfShrawan, LocalDate.parse("2045-09-01")))
                .isEqualTo(241);
    }
}
