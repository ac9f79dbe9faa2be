package org.tailrace.costing.working;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.costing.inputs.CostLevel;

/**
 * All that is worked out from a study.
 *
 * @param tariff absent, like the outlook, when there are no customers to price for
 */
public record StudyResult(
        ConstructionCost construction,
        ExpectedSales sales,
        MonthlyNeeds needs,
        List<LevelPrice> levels,
        @Nullable TariffTrial tariff,
        @Nullable StudyOutlook outlook) {
    /**
     * @param billedMonths how many of the twelve months have bills
     * @param pricedKwh the sales of the year on which the price is set
     * @param presentPrice what today's tariffs bring for an average kWh
     */
    public record ExpectedSales(
            int billedMonths,
            int customers,
            BigDecimal firstYearKwh,
            BigDecimal pricedKwh,
            @Nullable BigDecimal deliverableKwh,
            @Nullable Integer fullInYear,
            @Nullable BigDecimal presentPrice) {}

    /**
     * @param breakEvenPrice allows for other income, subsidy and unpaid bills
     * @param monthlySubsidy what the lower price would leave unpaid
     */
    public record LevelPrice(
            CostLevel level,
            BigDecimal monthlyCost,
            @Nullable BigDecimal costPerKwh,
            @Nullable BigDecimal breakEvenPrice,
            @Nullable BigDecimal averageBill,
            @Nullable BigDecimal monthlySubsidy) {}

    public LevelPrice at(CostLevel level) {
        return levels.stream()
                .filter(price -> price.level() == level)
                .findFirst()
                .orElseThrow();
    }
}
