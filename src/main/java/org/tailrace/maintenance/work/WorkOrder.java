package org.tailrace.maintenance.work;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A job to do. It holds no money, so that a technician may see all of it.
 *
 * @param outcome what was done, or why it was cancelled
 */
public record WorkOrder(
        long number,
        String title,
        @Nullable String details,
        @Nullable String equipment,
        Priority priority,
        @Nullable String assignee,
        @Nullable LocalDate dueOn,
        @Nullable Origin origin,
        LocalDate openedOn,
        String openedBy,
        WorkStatus status,
        @Nullable LocalDate endedOn,
        @Nullable String endedBy,
        @Nullable String outcome) {

    public boolean ended() {
        return status == WorkStatus.SIGNED_OFF || status == WorkStatus.CANCELLED;
    }

    /** Its number as people write it, ungrouped. */
    public String label() {
        return String.valueOf(number);
    }
}
