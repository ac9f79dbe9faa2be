package org.tailrace.customers;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** A tariff and what it needs to know, as somebody gives them. */
public record TermsInput(
        @NotBlank @Size(max = 40) String tariff,
        @Positive @Max(100_000) @Nullable Integer lamps,
        @Positive @Max(10_000_000) @Nullable Integer ratingWatts,
        boolean lifeline) {

    public static TermsInput of(String tariff) {
        return new TermsInput(tariff, null, null, false);
    }
}
