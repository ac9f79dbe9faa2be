package org.tailrace.billing.corrections;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Later bills start where this one stopped, so they must go with it: {@code withLater} agrees to that. */
public record Cancellation(
        @Nullable UUID id, @NotBlank @Size(max = 300) String reason, boolean withLater) {}
