package org.tailrace.closing;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;

/**
 * One close of a month.
 *
 * @param fingerprint as it is printed
 * @param lastEntry the newest journal entry that it covers, and {@code lastEvent} the newest audit event
 * @param reopening absent while it stands
 */
public record MonthClose(
        long number,
        Period period,
        String fingerprint,
        List<String> warnings,
        long lastEntry,
        long lastEvent,
        Instant closedAt,
        String closedBy,
        @Nullable Reopening reopening) {
    /** {@code approvedBy} is absent when there was no second person. */
    public record Reopening(
            Instant reopenedAt,
            String reason,
            String requestedBy,
            @Nullable String approvedBy) {}

    public boolean stands() {
        return reopening == null;
    }
}
