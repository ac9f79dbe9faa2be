package org.tailrace.network.study;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.network.Part;

/** Volts from a phase to the neutral at a pole, read in the hour that starts at {@code hour}. */
public record NewMeasurement(
        @Nullable UUID id,
        @NotBlank String node,

        @NotBlank @jakarta.validation.constraints.Pattern(regexp = "[ABC]", message = "network.measured.phase")
        String phase,

        @NotNull LocalDate date,
        @NotNull @Min(0) @Max(23) Integer hour,
        @NotNull @Positive @Max(Part.MOST) Double volts) {}
