package org.tailrace.costing.working;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.finance.Replay;
import org.tailrace.calc.finance.SalesForecast;
import org.tailrace.calc.money.Rounding;
import org.tailrace.costing.inputs.CostLevel;
import org.tailrace.costing.inputs.SalesPlan;
import org.tailrace.costing.inputs.SalesSource;
import org.tailrace.costing.inputs.StudyInputs;

/** Works a study out. It reads and stores nothing. */
public final class StudyWorking {
    static final int YEARS = 20;

    private final StudyInputs inputs;
    private final Rounding rounding;
    private final int billedMonths;
    private final boolean imagined;
    private final UseYear use;
    private final int customers;
    private final SalesForecast sales;
    private final ConstructionCost built;
    private final MonthlyNeeds needs;

    public StudyWorking(StudyInputs inputs, UseYear billed, Rounding rounding) {
        this.inputs = inputs;
        this.rounding = rounding;
        SalesPlan plan = inputs.sales();
        boolean fromBills = plan.source() == SalesSource.BILLED;
        double billedKwh = billed.kwh();
        billedMonths = billed.months();
        imagined = !fromBills && billedKwh == 0;
        use = imagined ? billed.imagined(plan, inputs.tariff().codes()) : billed;
        customers = fromBills ? billed.accounts().size() : plan.households();
        BigDecimal kw = plan.plantKw();
        sales = new SalesForecast(
                12
                        * (fromBills
                                ? billedKwh / Math.max(1, billedMonths)
                                : customers * plan.kwhPerHousehold().doubleValue()),
                Figures.fraction(plan.growthPercent()),
                kw == null
                        ? Double.POSITIVE_INFINITY
                        : SalesForecast.deliverableKwh(
                                kw.doubleValue(),
                                Figures.fraction(plan.plantFactorPercent()),
                                Figures.fraction(plan.lossesPercent())));
        built = ConstructionCost.of(inputs.lines(), inputs.construction(), rounding);
        needs = MonthlyNeeds.of(inputs, built, rounding);
    }

    public StudyResult result() {
        var replay = new Replay(use.uses(), rounding);
        double replayedKwh = use.kwh();
        BigDecimal presentRevenue = replay.revenue(use.present());
        BigDecimal presentPrice = presentRevenue.signum() == 0
                ? null
                : Figures.ratio(presentRevenue.doubleValue(), replayedKwh, Figures.priceDecimals(rounding));
        List<StudyResult.LevelPrice> levels = Arrays.stream(CostLevel.values())
                .map(level -> price(level, presentPrice))
                .toList();
        if (customers == 0) {
            return new StudyResult(built, expected(presentPrice), needs, levels, null, null);
        }
        // The replayed use may be part of a year, or of the village that is planned for.
        double share = sales.firstYearKwh() > 0
                ? replayedKwh / sales.firstYearKwh()
                : use.accounts().size() * use.months() / 12.0 / customers;
        BigDecimal required = Figures.rounded(firstYearBilling(inputs.price().level()) * share, rounding.decimals());
        TariffTrial trial =
                new TariffTrials(inputs.tariff(), use, imagined, replay, rounding).trial(required, presentRevenue);
        StudyOutlook outlook = new OutlookWorking(
                        inputs, built, needs, sales, trial.revenue().doubleValue() / share, rounding)
                .outlook();
        return new StudyResult(built, expected(presentPrice), needs, levels, trial, outlook);
    }

    private StudyResult.ExpectedSales expected(@Nullable BigDecimal presentPrice) {
        return new StudyResult.ExpectedSales(
                billedMonths,
                customers,
                Figures.rounded(sales.firstYearKwh(), 0),
                Figures.rounded(sales.kwh(inputs.sales().pricingYear()), 0),
                Double.isFinite(sales.mostKwh()) ? Figures.rounded(sales.mostKwh(), 0) : null,
                IntStream.rangeClosed(1, YEARS)
                        .filter(sales::isCapped)
                        .boxed()
                        .findFirst()
                        .orElse(null),
                presentPrice);
    }

    private StudyResult.LevelPrice price(CostLevel level, @Nullable BigDecimal presentPrice) {
        int fine = Figures.priceDecimals(rounding);
        double monthlyKwh = sales.kwh(inputs.sales().pricingYear()) / 12;
        BigDecimal cost = needs.at(level);
        BigDecimal lower = inputs.price().lowerPrice() == null
                ? presentPrice
                : inputs.price().lowerPrice();
        double uncovered = cost.subtract(inputs.running().otherIncome()).doubleValue();
        return new StudyResult.LevelPrice(
                level,
                cost,
                Figures.ratio(cost.doubleValue(), monthlyKwh, fine),
                Figures.ratio(monthlyBilling(level), monthlyKwh, fine),
                Figures.ratio(firstYearBilling(level) / 12, customers, rounding.decimals()),
                lower == null
                        ? null
                        : Figures.rounded(
                                Math.max(0, uncovered - lower.doubleValue() * monthlyKwh * collection()),
                                rounding.decimals()));
    }

    /** What a month of the pricing year must bill. */
    private double monthlyBilling(CostLevel level) {
        return Math.max(
                        0,
                        needs.at(level)
                                .subtract(inputs.running().otherIncome())
                                .subtract(inputs.price().monthlySubsidy())
                                .doubleValue())
                / collection();
    }

    /** What the same prices bill for the first year's demand. */
    private double firstYearBilling(CostLevel level) {
        return 12 * monthlyBilling(level) / sales.index(inputs.sales().pricingYear());
    }

    private double collection() {
        return Figures.fraction(inputs.sales().collectionPercent());
    }
}
