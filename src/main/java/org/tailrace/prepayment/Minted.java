package org.tailrace.prepayment;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tokens that have been worked out, and count for nothing until they are recorded.
 *
 * @param counter the meter's last TID or count after them; absent if they do not move it
 * @param kwh what they really carry
 */
public record Minted(
        List<String> tokens,
        @Nullable Integer counter,
        @Nullable BigDecimal kwh,
        @Nullable Long watts) {
    public static Minted of(List<String> tokens, @Nullable Integer counter) {
        return new Minted(tokens, counter, null, null);
    }
}
