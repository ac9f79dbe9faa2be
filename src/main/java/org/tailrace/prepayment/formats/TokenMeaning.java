package org.tailrace.prepayment.formats;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a token's digits say under a meter's key.
 *
 * @param stampedAt an STS token's TID, as a time
 * @param count an OpenPAYGO token's place in its meter's series
 */
public record TokenMeaning(
        Effect effect,
        @Nullable BigDecimal kwh,
        @Nullable Long watts,
        @Nullable Instant stampedAt,
        @Nullable Integer count) {
    public enum Effect {
        ADDS_CREDIT,
        SETS_CREDIT,
        CLEARS_CREDIT,
        LIMITS_POWER,
        CLEARS_TAMPER,
        CHANGES_KEY,
        TESTS,
        UNLOCKS,
        SYNCS,
        OTHER
    }
}
