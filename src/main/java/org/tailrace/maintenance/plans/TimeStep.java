package org.tailrace.maintenance.plans;

import java.time.LocalDate;
import org.tailrace.calc.calendar.SchemeCalendar;

/** What a plan's interval is counted in. Months and years are those of the scheme's calendar. */
public enum TimeStep {
    DAYS,
    WEEKS,
    MONTHS,
    YEARS;

    LocalDate after(LocalDate day, long count, SchemeCalendar calendar) {
        return switch (this) {
            case DAYS -> day.plusDays(count);
            case WEEKS -> day.plusWeeks(count);
            case MONTHS -> calendar.plusMonths(day, count);
            case YEARS -> calendar.plusMonths(day, 12 * count);
        };
    }
}
