package org.tailrace.languages;

import org.jspecify.annotations.Nullable;

/**
 * One phrase of a language.
 *
 * @param builtIn the model's translation, if there is one
 * @param own the scheme's, if it has written one
 */
public record PhraseRow(
        String key,
        boolean forHouseholds,
        String english,
        @Nullable String builtIn,
        @Nullable String own) {
    /** Absent where English stands in. */
    public @Nullable String inUse() {
        return own == null ? builtIn : own;
    }
}
