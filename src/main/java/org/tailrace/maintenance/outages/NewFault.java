package org.tailrace.maintenance.outages;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A fault as anybody may report it, also from a phone that was offline. {@code start} is when it was seen. */
public record NewFault(
        @Nullable UUID id,
        @NotNull OffsetDateTime start,
        @Nullable @Size(max = 100) String node,
        @NotBlank @Size(max = 1000) String description) {}
