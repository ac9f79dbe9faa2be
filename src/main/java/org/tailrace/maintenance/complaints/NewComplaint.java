package org.tailrace.maintenance.complaints;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** @param date today if absent */
public record NewComplaint(
        @Nullable UUID id,
        @NotBlank String account,
        @NotNull ComplaintKind kind,
        @Nullable LocalDate date,
        @Nullable @Size(max = 1000) String description) {}
