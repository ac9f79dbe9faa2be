package org.tailrace.calc.rating;

import org.jspecify.annotations.Nullable;

/** What a customer has agreed: the tariff's code, and the facts that its charges may depend on. */
public record Terms(
        String tariff, @Nullable Integer lamps, @Nullable Integer ratingWatts, boolean lifeline) {
    public static Terms of(String tariff) {
        return new Terms(tariff, null, null, false);
    }
}
