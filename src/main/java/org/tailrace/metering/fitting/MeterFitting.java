package org.tailrace.metering.fitting;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.metering.Dials;
import org.tailrace.metering.RegisterValues;

/**
 * A meter to fit at a customer's. In a swap, {@code last} and {@code demandKw} are what the old one shows.
 *
 * @param digits before the point; without them a rollover cannot be told from a mistake
 * @param initial what it shows now, which also says which registers it has
 */
public record MeterFitting(
        @Nullable UUID id,
        @NotNull LocalDate date,
        @NotBlank @Size(max = 100) String serial,
        @Min(1) @Max(Dials.MOST_DIGITS) @Nullable Integer digits,

        @Positive @Digits(integer = 6, fraction = 6) @Nullable
        BigDecimal multiplier,

        boolean measuresDemand,
        @Nullable RegisterValues initial,
        @Nullable RegisterValues last,
        @Nullable BigDecimal demandKw,
        @Size(max = 300) @Nullable String remark) {}
