package org.tailrace.field.phones;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * A phone to set up. It carries no id, because a repeat would have to be given the key again, and only its hash is kept.
 *
 * @param person who will carry it; the caller if absent, and only a manager names another
 */
public record NewPhone(
        @NotBlank @Size(max = 60) String name,
        @Nullable @Size(max = 100) String person) {}
