package org.tailrace.platform.requests;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The input of a write that needs nothing but a reason. */
public record Reason(
        @Nullable UUID id, @NotBlank @Size(max = 300) String reason) {}
