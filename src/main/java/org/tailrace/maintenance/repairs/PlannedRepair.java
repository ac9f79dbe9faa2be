package org.tailrace.maintenance.repairs;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A foreseen repair, without its cost.
 *
 * @param startedIn the fiscal year in which its last work order was opened
 */
public record PlannedRepair(
        long number,
        String title,
        @Nullable String equipment,
        int year,
        @Nullable Integer everyYears,
        @Nullable Long part,
        @Nullable BigDecimal quantity,
        @Nullable Integer startedIn,
        @Nullable Long workOrder) {

    /** One that was put off falls in the present year, and its repeats count from when it is really done. */
    boolean fallsIn(int asked, int thisYear) {
        if (startedIn != null && asked == startedIn) {
            return true;
        }
        int next = year;
        if (startedIn != null) {
            if (everyYears == null) {
                return false;
            }
            next = startedIn + everyYears;
        }
        next = Math.max(next, thisYear);
        return asked == next || (everyYears != null && asked > next && (asked - next) % everyYears == 0);
    }
}
