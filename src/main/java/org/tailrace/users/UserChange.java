package org.tailrace.users;

import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** What is left out stays as it is. */
public record UserChange(
        @Size(min = 1, max = 100) @Nullable String fullName,
        @Nullable Boolean admin,
        @Nullable Boolean disabled) {}
