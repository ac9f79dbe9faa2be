package org.tailrace.network.review;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/**
 * A review, and what became of it.
 *
 * @param isLatest of its customer's; only that one counts
 */
public record FiledReview(
        Review review, boolean isLatest, @Nullable Connected connected) {
    /** @param reason why, where it was against the verdict */
    public record Connected(
            LocalDate date, String by, @Nullable String reason) {
        Text inWords() {
            return reason == null
                    ? Text.of("reviews.connected", date, by)
                    : Text.of("reviews.connected.against", date, by, reason);
        }
    }

    /** Nothing has replaced it, and its load is not connected yet. */
    public boolean stands() {
        return isLatest && connected == null;
    }

    /** Absent while it stands. */
    public @Nullable Text outcome() {
        return connected != null ? connected.inWords() : isLatest ? null : Text.of("reviews.replaced");
    }
}
