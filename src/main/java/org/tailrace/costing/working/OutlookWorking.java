package org.tailrace.costing.working;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tailrace.calc.finance.Appraisal;
import org.tailrace.calc.finance.BillOfQuantities;
import org.tailrace.calc.finance.CashForecast;
import org.tailrace.calc.finance.CashForecast.ForecastYear;
import org.tailrace.calc.finance.CashForecast.Luck;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.finance.RiskDraws;
import org.tailrace.calc.finance.SalesForecast;
import org.tailrace.calc.money.Rounding;
import org.tailrace.costing.inputs.CostLevel;
import org.tailrace.costing.inputs.OutlookPlan;
import org.tailrace.costing.inputs.PricePlan;
import org.tailrace.costing.inputs.StudyInputs;
import org.tailrace.costing.working.StudyOutlook.Doubt;

/** Looks twenty years ahead. */
final class OutlookWorking {
    /** The cost to the country of what is bought locally. */
    private static final double LOCAL = new BillOfQuantities.Outlay(BigDecimal.ONE, BigDecimal.ZERO)
            .economic()
            .doubleValue();

    private final OutlookPlan plan;
    private final ConstructionCost built;
    private final Rounding rounding;
    private final double discount;
    private final double spread;
    private final CashForecast forecast;

    OutlookWorking(
            StudyInputs inputs,
            ConstructionCost built,
            MonthlyNeeds needs,
            SalesForecast sales,
            double billed,
            Rounding rounding) {
        this.built = built;
        this.rounding = rounding;
        plan = inputs.outlook();
        PricePlan price = inputs.price();
        discount = Figures.fraction(price.discountPercent());
        spread = Figures.fraction(plan.uncertaintyPercent());
        BigDecimal saved = price.level() == CostLevel.RUNNING
                ? needs.overhaul()
                : needs.overhaul().add(needs.replacement());
        forecast = new CashForecast(
                sales,
                billed,
                Figures.fraction(inputs.sales().collectionPercent()),
                12 * inputs.running().otherIncome().add(price.monthlySubsidy()).doubleValue(),
                12 * needs.running().doubleValue(),
                12 * saved.doubleValue(),
                eachYear(year -> MonthlyNeeds.loanPayments(inputs, built, year)),
                eachYear(year -> works(year, inputs, built, needs)),
                new CashForecast.Rates(
                        Figures.fraction(plan.inflationPercent()),
                        Figures.fraction(plan.tariffRisePercent()),
                        Figures.fraction(price.reserveInterestPercent())),
                plan.openingCash().doubleValue(),
                price.reserveHeld().doubleValue());
    }

    StudyOutlook outlook() {
        List<ForecastYear> years = forecast.years(Luck.AS_PLANNED);
        return new StudyOutlook(
                years.stream()
                        .map(year -> new StudyOutlook.OutlookYear(
                                year.year(),
                                Figures.rounded(year.kwh(), 0),
                                money(year.collected() + year.support()),
                                money(year.running()),
                                money(year.loans()),
                                money(year.works()),
                                money(year.cash()),
                                money(year.reserve())))
                        .toList(),
                CashForecast.firstYearShort(years),
                Figures.rounded(100 * RiskDraws.chanceOfRunningOut(forecast, spread, plan.draws(), plan.seed()), 0),
                CashForecast.lowestDebtCover(years),
                worth(financial(years, 1), years),
                worth(economic(years), years),
                Arrays.stream(Doubt.values())
                        .map(this::whatIf)
                        .sorted(Comparator.comparing(StudyOutlook.WhatIf::npvIfWorse))
                        .toList());
    }

    /** For the scheme and its lenders: the grant is not their money. */
    private Appraisal financial(List<ForecastYear> years, double constructionFactor) {
        return new Appraisal(
                flows(
                        built.total().subtract(built.grant()).doubleValue() * constructionFactor,
                        years,
                        year -> year.running() + year.works()),
                flows(0, years, year -> year.collected() + year.support()));
    }

    /** For the country: all of the cost counts, and so does a kWh that nobody paid for. */
    private Appraisal economic(List<ForecastYear> years) {
        BigDecimal value = plan.economicValue();
        double worksFactor = built.total().signum() == 0
                ? LOCAL
                : LOCAL
                        + (1 - LOCAL)
                                * built.foreign().doubleValue()
                                / built.total().doubleValue();
        return new Appraisal(
                flows(
                        built.economic().doubleValue(),
                        years,
                        year -> LOCAL * year.running() + worksFactor * year.works()),
                flows(
                        0,
                        years,
                        year -> value == null
                                ? year.collected() / forecast.collection()
                                : year.kwh()
                                        * value.doubleValue()
                                        * Math.pow(1 + forecast.rates().inflation(), year.year() - 1)));
    }

    private StudyOutlook.Worth worth(Appraisal appraisal, List<ForecastYear> years) {
        return new StudyOutlook.Worth(
                money(appraisal.npv(discount)),
                appraisal.benefitCostRatio(discount),
                appraisal.irrPercents(),
                appraisal.paybackYears(0),
                appraisal.paybackYears(discount),
                Figures.ratio(
                        appraisal.presentCost(discount),
                        Appraisal.presentValue(flows(0, years, ForecastYear::kwh), discount),
                        Figures.priceDecimals(rounding)));
    }

    private StudyOutlook.WhatIf whatIf(Doubt doubt) {
        List<ForecastYear> worse = forecast.years(luck(doubt, spread));
        double dearer = doubt == Doubt.CONSTRUCTION ? spread : 0;
        return new StudyOutlook.WhatIf(
                doubt,
                money(financial(worse, 1 + dearer).npv(discount)),
                money(financial(forecast.years(luck(doubt, -spread)), 1 - dearer)
                        .npv(discount)),
                CashForecast.firstYearShort(worse));
    }

    private static Luck luck(Doubt doubt, double worse) {
        return switch (doubt) {
            case SALES -> new Luck(1 - worse, 1, 1, 1);
            case COLLECTION -> new Luck(1, 1 - worse / 2, 1, 1);
            case RUNNING -> new Luck(1, 1, 1 + worse, 1);
            case WORKS -> new Luck(1, 1, 1, 1 + worse);
            case CONSTRUCTION -> Luck.AS_PLANNED;
        };
    }

    /** A part that has outlived its life is replaced in the first year. */
    private static double works(int year, StudyInputs inputs, ConstructionCost built, MonthlyNeeds needs) {
        double replaced = built.assets().stream()
                .filter(asset -> fallsIn(
                        year,
                        Math.max(1, asset.lifeYears() - inputs.construction().ageYears()),
                        asset.lifeYears()))
                .mapToDouble(asset -> asset.cost().doubleValue())
                .sum();
        return replaced
                + (fallsIn(
                                year,
                                inputs.price().overhaulInYears(),
                                inputs.price().overhaulEveryYears())
                        ? needs.overhaulCost().doubleValue()
                        : 0);
    }

    private static boolean fallsIn(int year, int first, int every) {
        return year >= first && (year - first) % every == 0;
    }

    private static List<Double> eachYear(IntToDoubleFunction amount) {
        return IntStream.rangeClosed(1, StudyWorking.YEARS)
                .mapToDouble(amount)
                .boxed()
                .toList();
    }

    private static double[] flows(double yearZero, List<ForecastYear> years, ToDoubleFunction<ForecastYear> amount) {
        return DoubleStream.concat(DoubleStream.of(yearZero), years.stream().mapToDouble(amount))
                .toArray();
    }

    private BigDecimal money(double amount) {
        return Figures.rounded(amount, rounding.decimals());
    }
}
