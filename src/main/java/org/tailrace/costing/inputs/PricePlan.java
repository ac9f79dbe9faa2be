package org.tailrace.costing.inputs;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * @param overhaulCost if absent, a share of the construction cost, or without that {@code overhaulPercent} of running costs
 * @param recoverGrant whether full capital recovery takes in the part that was granted
 * @param lowerPrice a price per kWh to find the subsidy for; if absent, today's average
 */
public record PricePlan(
        @NotNull CostLevel level,
        @PositiveOrZero @Nullable BigDecimal overhaulCost,
        @NotNull @Min(1) @Max(20) Integer overhaulInYears,
        @NotNull @Min(1) @Max(50) Integer overhaulEveryYears,
        @NotNull @PositiveOrZero @Max(100) BigDecimal overhaulPercent,
        @NotNull @PositiveOrZero BigDecimal reserveHeld,
        @NotNull @PositiveOrZero @Max(100) BigDecimal reserveInterestPercent,
        @NotNull @PositiveOrZero @Max(100) BigDecimal discountPercent,
        @NotNull @Min(1) @Max(100) Integer recoveryYears,
        boolean recoverGrant,
        @NotNull @PositiveOrZero BigDecimal monthlySubsidy,
        @PositiveOrZero @Nullable BigDecimal lowerPrice) {

    public PricePlan withOverhaul(BigDecimal cost, int inYears) {
        return new PricePlan(
                level,
                cost,
                inYears,
                overhaulEveryYears,
                overhaulPercent,
                reserveHeld,
                reserveInterestPercent,
                discountPercent,
                recoveryYears,
                recoverGrant,
                monthlySubsidy,
                lowerPrice);
    }
}
