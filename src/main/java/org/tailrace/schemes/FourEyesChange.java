package org.tailrace.schemes;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Whether two people must approve. Turning that off takes a reason. */
public record FourEyesChange(
        @Nullable UUID id,
        @NotNull Boolean fourEyes,
        @Size(max = 300) @Nullable String reason) {}
