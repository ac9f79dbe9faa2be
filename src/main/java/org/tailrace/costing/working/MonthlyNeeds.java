package org.tailrace.costing.working;

import java.math.BigDecimal;
import java.util.function.DoubleFunction;
import org.tailrace.calc.finance.Annuity;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.money.Rounding;
import org.tailrace.costing.inputs.BuildTerms;
import org.tailrace.costing.inputs.CostLevel;
import org.tailrace.costing.inputs.PricePlan;
import org.tailrace.costing.inputs.RunningCosts;
import org.tailrace.costing.inputs.StudyInputs;

/**
 * What each month must pay for, at today's prices.
 *
 * @param reserveForNext meets the next overhaul, with what the reserve already holds
 * @param overhaul the same, or what later overhauls need if that is more
 * @param capital what full recovery adds to loans and replacement
 */
public record MonthlyNeeds(
        BigDecimal running,
        BigDecimal overhaulCost,
        BigDecimal reserveForNext,
        BigDecimal overhaul,
        BigDecimal loans,
        BigDecimal replacement,
        BigDecimal capital) {
    static MonthlyNeeds of(StudyInputs inputs, ConstructionCost built, Rounding rounding) {
        PricePlan plan = inputs.price();
        RunningCosts costs = inputs.running();
        double interest = Figures.fraction(plan.reserveInterestPercent());
        double overhaul = overhaulCost(inputs, built);
        double next =
                Annuity.depositToReach(overhaul, plan.reserveHeld().doubleValue(), interest, plan.overhaulInYears());
        double later = overhaul * Annuity.sinkingFund(interest, plan.overhaulEveryYears());
        double replacement = built.assets().stream()
                .mapToDouble(asset -> asset.cost().doubleValue() * Annuity.sinkingFund(interest, asset.lifeYears()))
                .sum();
        double loans = loanPayments(inputs, built, 1);
        double recovery = (plan.recoverGrant() ? built.total() : built.total().subtract(built.grant())).doubleValue()
                * Annuity.capitalRecovery(Figures.fraction(plan.discountPercent()), plan.recoveryYears());
        DoubleFunction<BigDecimal> monthly = yearly -> Figures.rounded(yearly / 12, rounding.decimals());
        return new MonthlyNeeds(
                rounding.money(costs.foreseen().add(Figures.percentOf(costs.unforeseenPercent(), costs.foreseen()))),
                Figures.rounded(overhaul, rounding.decimals()),
                monthly.apply(next),
                monthly.apply(Math.max(next, later)),
                monthly.apply(loans),
                monthly.apply(replacement),
                monthly.apply(Math.max(0, recovery - loans - replacement)));
    }

    /** Of a year, counted from 1. */
    static double loanPayments(StudyInputs inputs, ConstructionCost built, int year) {
        BuildTerms terms = inputs.construction();
        double forPlant = built.loan().doubleValue()
                * Annuity.capitalRecovery(Figures.fraction(terms.loanRatePercent()), terms.loanYears());
        return (year + terms.ageYears() <= terms.loanYears() ? forPlant : 0)
                + (year <= inputs.running().loanYears()
                        ? 12 * inputs.running().loanPayments().doubleValue()
                        : 0);
    }

    public BigDecimal at(CostLevel level) {
        return switch (level) {
            case RUNNING -> running.add(overhaul);
            case SUSTAINING -> at(CostLevel.RUNNING).add(loans).add(replacement);
            case FULL -> at(CostLevel.SUSTAINING).add(capital);
        };
    }

    private static double overhaulCost(StudyInputs inputs, ConstructionCost built) {
        PricePlan plan = inputs.price();
        BigDecimal given = plan.overhaulCost();
        if (given != null) {
            return given.doubleValue();
        }
        double byRule = built.assets().stream()
                .mapToDouble(asset -> asset.cost().doubleValue() * asset.part().rehabilitationShare())
                .sum();
        return byRule > 0
                ? byRule
                : Figures.percentOf(plan.overhaulPercent(), inputs.running().foreseen())
                                .doubleValue()
                        * 12
                        * plan.overhaulEveryYears();
    }
}
