package org.tailrace.metering.fitting;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A test of a meter: its error in percent, or the kWh of a reference meter and what it showed for the same load. */
public record NewAccuracyCheck(
        @Nullable UUID id,
        @NotNull LocalDate date,
        @Min(-100) @Max(10_000) @Nullable BigDecimal errorPercent,

        @Positive @Digits(integer = 9, fraction = 6) @Nullable
        BigDecimal referenceKwh,

        @PositiveOrZero @Digits(integer = 9, fraction = 6) @Nullable
        BigDecimal shownKwh,

        @Size(max = 300) @Nullable String remark) {}
