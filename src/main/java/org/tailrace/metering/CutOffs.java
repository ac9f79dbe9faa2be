package org.tailrace.metering;

import java.time.LocalDate;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;

/** Which month a reading counts for: it is after the cut-off of the month before, and not after the month's own. */
public record CutOffs(SchemeCalendar calendar, Period booksStart, int days) {
    private static final int MID_MONTH = 15;

    public LocalDate firstDay(Period period) {
        return period.first().plusDays(days);
    }

    public LocalDate lastDay(Period period) {
        return period.last().plusDays(days);
    }

    public Period monthOf(LocalDate readOn) {
        return calendar.periodOf(readOn.minusDays(days));
    }

    /** Early in a month, people are still typing in the month before. */
    public Period beingRead(LocalDate today) {
        Period period = calendar.periodOf(today.minusDays(Math.max(days, MID_MONTH)));
        return period.isBefore(booksStart) ? booksStart : period;
    }
}
