package org.tailrace.maintenance.plans;

import java.time.LocalDate;

/** What a plan's interval is counted in. */
public enum TimeStep {
    DAYS,
    WEEKS,
    MONTHS,
    YEARS;

    LocalDate after(LocalDate day, long count) {
        return switch (this) {
            case DAYS -> day.plusDays(count);
            case WEEKS -> day.plusWeeks(count);
            case MONTHS -> day.plusMonths(count);
            case YEARS -> day.plusYears(count);
        };
    }
}
