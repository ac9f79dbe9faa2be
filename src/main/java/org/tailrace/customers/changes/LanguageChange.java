package org.tailrace.customers.changes;

import org.jspecify.annotations.Nullable;

/** @param language a code such as {@code lo}; if absent, the household follows the scheme's language */
public record LanguageChange(@Nullable String language) {}
