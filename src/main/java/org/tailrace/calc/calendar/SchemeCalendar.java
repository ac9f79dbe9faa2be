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

    default Period next(Period period) {
        return periodOf(period.last().plusDays(1));
    }

    default Period previous(Period period) {
        return periodOf(period.first().minusDays(1));
    }

    /** Both ends included; empty when {@code to} comes first. */
    default List<Period> between(Period from, Period to) {
        return Stream.iterate(from, period -> !to.isBefore(period), this::next).toList();
    }
}
