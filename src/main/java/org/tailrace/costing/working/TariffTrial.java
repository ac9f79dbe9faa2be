package org.tailrace.costing.working;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.TariffSolver;
import org.tailrace.calc.rating.Prices;

/**
 * The designed tariffs, tried on past use. Revenues are before tax, and bills include it.
 *
 * @param imagined there was no billed use, so every household uses the same
 * @param unmetered chosen, but left as they are: they have no kWh to price
 * @param changes how many customers' bills change by how much, in the order of {@link BillShift}
 * @param hardestHit those who pay most extra
 */
public record TariffTrial(
        TariffSolver.Fit fit,
        BigDecimal requiredRevenue,
        BigDecimal revenue,
        BigDecimal presentRevenue,
        boolean imagined,
        int leftOut,
        List<String> unmetered,
        List<DesignedTariff> tariffs,
        List<Integer> changes,
        List<CustomerEffect> hardestHit,
        @Nullable Affordability affordability) {
    /** Bands of change in a customer's bill. */
    public enum BillShift {
        LESS,
        SAME,
        UP_10,
        UP_25,
        UP_50,
        MORE;

        static BillShift of(double before, double after) {
            if (after <= before * 1.01) {
                return after < before * 0.99 ? LESS : SAME;
            } else if (after <= before * 1.25) {
                return after <= before * 1.10 ? UP_10 : UP_25;
            }
            return after <= before * 1.50 ? UP_50 : MORE;
        }
    }

    public record DesignedTariff(String code, Prices prices) {}

    /** For an average month. */
    public record CustomerEffect(String account, String name, BigDecimal kwh, BigDecimal before, BigDecimal after) {
        public BigDecimal extra() {
            return after.subtract(before);
        }
    }

    /**
     * For households alone. The typical one has the median new bill.
     *
     * @param overBurdened how many would pay over 5% of the income given
     * @param acceptedPrice the price per kWh that four in five agree to
     */
    public record Affordability(
            int households,
            BigDecimal typicalBefore,
            BigDecimal typicalAfter,
            @Nullable BigDecimal percentOfIncome,
            int overBurdened,
            @Nullable BigDecimal averagePrice,
            @Nullable BigDecimal willingPercent,
            @Nullable BigDecimal acceptedPrice) {}
}
