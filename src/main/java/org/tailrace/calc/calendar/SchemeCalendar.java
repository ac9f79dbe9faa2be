package org.tailrace.calc.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Divides time into the months by which a scheme bills and keeps its books. */
public interface SchemeCalendar {
    static SchemeCalendar gregorian() {
        return CalendarKind.GREGORIAN.calendar();
    }

    CalendarKind kind();

    /** Whether the month of this day is known. */
    default boolean covers(LocalDate day) {
        return true;
    }

    /** @throws BeyondCalendar if the calendar does not cover the day */
    Period periodOf(LocalDate day);

    /**
     * The period with a name like {@code 2025-01}. Names sort as their periods do.
     *
     * @throws IllegalArgumentException if the calendar has no such month
     */
    Period period(String name);

    /** The same day of a later month, or its last if it is shorter. Beyond the known years it may be a day or two out. */
    LocalDate plusMonths(LocalDate day, long months);

    /** How many months begin after one day and by another; it needs no month's exact length, so any years will do. */
    long monthsBetween(LocalDate from, LocalDate to);

    /** The day's month, or the last that is known if the day comes later. */
    default Period latestBy(LocalDate day) {
        return periodOf(day);
    }

    default Period next(Period period) {
        return periodOf(period.last().plusDays(1));
    }

    default Period previous(Period period) {
        return periodOf(period.first().minusDays(1));
    }

    /** Both ends included; empty when {@code to} comes first. */
    default List<Period> between(Period from, Period to) {
        // Counted, since the month after the last may be beyond the calendar.
        return Stream.iterate(from, this::next)
                .limit(Math.max(0, monthsBetween(from.first(), to.first()) + 1))
                .toList();
    }
}
