package org.tailrace.calc.finance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.money.Rounding;

/** What a month costs, and what that comes to for each kWh and household. A share of nothing is absent. */
public record UnitCost(
        BigDecimal overhaul,
        BigDecimal other,
        BigDecimal monthlyCost,
        @Nullable BigDecimal costPerKwh,
        @Nullable BigDecimal costPerHousehold,
        @Nullable BigDecimal breakEvenPrice) {
    private static final int PRICE_DECIMALS = 4;

    /** @param running salaries, administration, maintenance and depreciation, of which both percentages are taken */
    public static UnitCost of(
            int households,
            BigDecimal kwhPerHousehold,
            BigDecimal running,
            BigDecimal overhaulPercent,
            BigDecimal otherPercent,
            BigDecimal collectionPercent) {
        Rounding cents = Rounding.to(2);
        BigDecimal overhaul = Figures.percentOf(overhaulPercent, running);
        BigDecimal other = Figures.percentOf(otherPercent, running);
        BigDecimal total = running.add(overhaul).add(other);
        BigDecimal kwh = kwhPerHousehold.multiply(BigDecimal.valueOf(households));
        return new UnitCost(
                cents.money(overhaul),
                cents.money(other),
                cents.money(total),
                share(total, kwh, PRICE_DECIMALS),
                share(total, BigDecimal.valueOf(households), cents.decimals()),
                share(total, Figures.percentOf(collectionPercent, kwh), PRICE_DECIMALS));
    }

    private static @Nullable BigDecimal share(BigDecimal cost, BigDecimal among, int decimals) {
        return among.signum() == 0 ? null : cost.divide(among, decimals, RoundingMode.HALF_UP);
    }
}
