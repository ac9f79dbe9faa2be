package org.tailrace.collections;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A line of a receipt, in the words it was printed in.
 *
 * @param amount absent from a line that is only words
 * @param prominent printed large and alone, as a prepaid token must be
 */
public record ReceiptLine(String text, @Nullable BigDecimal amount, boolean prominent) {
    public static ReceiptLine of(String text, BigDecimal amount) {
        return new ReceiptLine(text, amount, false);
    }
}
