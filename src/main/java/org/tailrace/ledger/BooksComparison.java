package org.tailrace.ledger;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/**
 * Two figures that must agree, over the whole of the books.
 *
 * @param problem names the first record that is wrong; there can be one although the totals agree
 */
public record BooksComparison(
        Text title, Figure left, Figure right, @Nullable Text problem) {
    /** An amount of money or of kWh, or a count. */
    public record Figure(Text label, BigDecimal value) {
        public static Figure of(String labelKey, BigDecimal value) {
            return new Figure(Text.of(labelKey), value);
        }

        public static Figure of(String labelKey, long count) {
            return of(labelKey, BigDecimal.valueOf(count));
        }
    }

    /** Where no one record is to blame, figures that differ are the problem. */
    public static BooksComparison of(Text title, Figure left, Figure right, Optional<Text> firstWrong) {
        return new BooksComparison(
                title,
                left,
                right,
                firstWrong.orElse(
                        left.value().compareTo(right.value()) == 0
                                ? null
                                : Text.of(
                                        "checks.differ",
                                        title,
                                        left.label(),
                                        left.value(),
                                        right.label(),
                                        right.value())));
    }

    /** Adds a problem that the feature found by itself, unless there is one already. */
    public BooksComparison orProblem(Optional<Text> other) {
        return isOk() ? new BooksComparison(title, left, right, other.orElse(null)) : this;
    }

    public boolean isOk() {
        return problem == null;
    }
}
