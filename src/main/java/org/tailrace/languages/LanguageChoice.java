package org.tailrace.languages;

import jakarta.validation.constraints.NotBlank;
import org.jspecify.annotations.Nullable;

/**
 * A scheme's languages, by code.
 *
 * @param households for the village notice, and every household that has none of its own
 * @param office for the office's pages and reports; if absent, it stays as it is
 */
public record LanguageChoice(
        @NotBlank String households, @Nullable String office) {}
