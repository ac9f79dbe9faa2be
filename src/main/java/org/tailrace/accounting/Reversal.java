package org.tailrace.accounting;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.database.Row;

/** How a voucher or a count was undone. {@code entry} is the opposite journal entry, if there was anything to undo. */
public record Reversal(@Nullable Long entry, String reason, Instant reversedAt, String reversedBy) {
    /** From a row that was joined to its table of reversals. */
    public static @Nullable Reversal of(Row row) {
        String reason = row.textOrNull("reason");
        return reason == null
                ? null
                : new Reversal(
                        row.numberOrNull("reversal_entry"),
                        reason,
                        row.instant("reversed_at"),
                        row.text("reversed_by"));
    }
}
