package org.tailrace.metering.fitting;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.metering.Dials;

/**
 * What was entered wrongly when a meter was fitted. What is left out stays as it is.
 *
 * @param stay the number of one of the meter's stays; if absent, the latest
 */
public record StayCorrection(
        @Nullable UUID id,
        @Nullable Long stay,
        @Size(min = 1, max = 100) @Nullable String serial,
        @Min(1) @Max(Dials.MOST_DIGITS) @Nullable Integer digits,

        @Positive @Digits(integer = 6, fraction = 6) @Nullable
        BigDecimal multiplier,

        @Nullable Boolean measuresDemand,
        @NotBlank @Size(max = 300) String reason) {}
