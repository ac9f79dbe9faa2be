package org.tailrace.costing.studies;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrace.costing.inputs.FigureSource;
import org.tailrace.costing.inputs.FilledFigure;
import org.tailrace.costing.inputs.RunningFigure;
import org.tailrace.costing.inputs.StudyInputs;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.maintenance.repairs.FiveYearPlan;
import org.tailrace.maintenance.repairs.FiveYearPlans;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;

/** Takes a study's maintenance and overhaul from the five-year repair plan. */
@Singleton
class RepairPlanFigures {
    private final FiveYearPlans plans;
    private final FiscalYears fiscalYears;
    private final Caller caller;

    RepairPlanFigures(FiveYearPlans plans, FiscalYears fiscalYears, Caller caller) {
        this.plans = plans;
        this.fiscalYears = fiscalYears;
        this.caller = caller;
    }

    /** Maintenance is the plan's monthly mean. All that it takes from the reserve is needed by the first year that takes any. */
    StudyInputs fill(StudyInputs inputs) {
        List<FiveYearPlan.PlanYear> years = plans.get().years();
        BigDecimal upkeep = sum(years, FiveYearPlan.PlanYear::upkeep);
        BigDecimal overhaul = sum(years, FiveYearPlan.PlanYear::fromReserve);
        if (upkeep.signum() == 0 && overhaul.signum() == 0) {
            throw Refusal.conflict("costing.running.noRepairPlan");
        }
        List<FilledFigure> figures = new ArrayList<>(inputs.filled().stream()
                .filter(figure -> figure.figure() != RunningFigure.MAINTENANCE)
                .toList());
        FilledFigure maintenance = new FilledFigure(
                RunningFigure.MAINTENANCE,
                upkeep.divide(
                        BigDecimal.valueOf(12L * years.size()),
                        caller.rounding().decimals(),
                        RoundingMode.HALF_UP),
                FigureSource.REPAIR_PLAN,
                fiscalYears.current().first(),
                caller.calendar()
                        .latestBy(fiscalYears
                                .ahead(years.size())
                                .get(years.size() - 1)
                                .lastDay()));
        figures.add(maintenance);
        int firstYear = (int) years.stream()
                .takeWhile(year -> requireNonNull(year.fromReserve()).signum() == 0)
                .count();
        return new StudyInputs(
                inputs.running().filledWith(List.of(maintenance)),
                figures,
                inputs.sales(),
                inputs.lines(),
                inputs.construction(),
                overhaul.signum() == 0 ? inputs.price() : inputs.price().withOverhaul(overhaul, Math.max(1, firstYear)),
                inputs.tariff(),
                inputs.outlook());
    }

    private static BigDecimal sum(
            List<FiveYearPlan.PlanYear> years, Function<FiveYearPlan.PlanYear, @Nullable BigDecimal> amount) {
        return years.stream().map(year -> requireNonNull(amount.apply(year))).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
