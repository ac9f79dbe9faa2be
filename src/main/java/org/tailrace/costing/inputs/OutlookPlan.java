package org.tailrace.costing.inputs;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** @param economicValue what a kWh is worth to its user, such as the diesel it saves; if absent, what is billed for it */
public record OutlookPlan(
        @NotNull @PositiveOrZero BigDecimal openingCash,
        @NotNull @PositiveOrZero @Max(100) BigDecimal inflationPercent,
        @NotNull @PositiveOrZero @Max(100) BigDecimal tariffRisePercent,
        @PositiveOrZero @Nullable BigDecimal economicValue,
        @NotNull @PositiveOrZero @Max(90) BigDecimal uncertaintyPercent,
        @NotNull @Min(100) @Max(100_000) Integer draws,
        @NotNull Integer seed) {}
