package org.tailrace.costing.inputs;

import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;

/**
 * @param lastMonth the last of the twelve months of bills that are used
 * @param pricingYear the year whose sales the price is set on
 * @param plantKw if absent, sales have no cap
 */
public record SalesPlan(
        @NotNull SalesSource source,
        @NotNull Period lastMonth,
        @NotNull @Min(0) @Max(20_000) Integer households,
        @NotNull @PositiveOrZero @Max(1_000_000) BigDecimal kwhPerHousehold,
        @NotNull @Min(-20) @Max(50) BigDecimal growthPercent,
        @NotNull @Min(1) @Max(5) Integer pricingYear,
        @NotNull @Min(1) @Max(100) BigDecimal collectionPercent,
        @DecimalMin("0.1") @Nullable BigDecimal plantKw,
        @NotNull @Min(1) @Max(100) BigDecimal plantFactorPercent,
        @NotNull @PositiveOrZero @Max(90) BigDecimal lossesPercent) {}
