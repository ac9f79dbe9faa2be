package org.tailrace.collections.chasing;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;

/** A letter, and why nothing more can follow from it, if that is so. */
public record LetterRecord(
        @JsonUnwrapped ChaseLetter printed, @Nullable LetterEnd ended) {
    /** What ends a letter, besides being paid or growing old. */
    public enum LetterEnd {
        WITHDRAWN,
        PLAN_AGREED,
        DISCONNECTED
    }
}
