package org.tailrace.costing.studies;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.TEN;
import static java.math.BigDecimal.ZERO;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.finance.TariffShape;
import org.tailrace.costing.inputs.BuildTerms;
import org.tailrace.costing.inputs.CostLevel;
import org.tailrace.costing.inputs.CostLine;
import org.tailrace.costing.inputs.FigureSource;
import org.tailrace.costing.inputs.FilledFigure;
import org.tailrace.costing.inputs.OutlookPlan;
import org.tailrace.costing.inputs.PricePlan;
import org.tailrace.costing.inputs.RunningCosts;
import org.tailrace.costing.inputs.SalesPlan;
import org.tailrace.costing.inputs.SalesSource;
import org.tailrace.costing.inputs.StudyInputs;
import org.tailrace.costing.inputs.TariffPlan;
import org.tailrace.costing.working.UseYear;
import org.tailrace.customers.Customers;
import org.tailrace.funds.assets.FixedAsset;
import org.tailrace.funds.assets.FixedAssets;
import org.tailrace.funds.reserve.Reserve;
import org.tailrace.funds.reserve.ReserveRule;
import org.tailrace.funds.reserve.ReserveStanding;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.CollectedSales;
import org.tailrace.ledger.SalesCollection;
import org.tailrace.plant.check.LoadChecks;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;
import org.tailrace.tariffs.TariffVersion;
import org.tailrace.tariffs.Tariffs;

/** Fills a new study with what the scheme already knows, and with the trade's usual figures for the rest. */
@Singleton
class StudyDefaults {
    private final BookFigures books;
    private final PastUse pastUse;
    private final SalesCollection collection;
    private final Balances balances;
    private final Reserve reserve;
    private final FixedAssets assets;
    private final Tariffs tariffs;
    private final Customers customers;
    private final LoadChecks plant;
    private final Caller caller;

    StudyDefaults(
            BookFigures books,
            PastUse pastUse,
            SalesCollection collection,
            Balances balances,
            Reserve reserve,
            FixedAssets assets,
            Tariffs tariffs,
            Customers customers,
            LoadChecks plant,
            Caller caller) {
        this.plant = plant;
        this.books = books;
        this.pastUse = pastUse;
        this.collection = collection;
        this.balances = balances;
        this.reserve = reserve;
        this.assets = assets;
        this.tariffs = tariffs;
        this.customers = customers;
        this.caller = caller;
    }

    StudyInputs inputs() {
        List<FixedAsset> owned = assets.all().stream()
                .filter(FixedAsset::inUse)
                .limit(StudyInputs.MOST_LINES)
                .toList();
        ReserveStanding put = reserve.standing();
        BigDecimal held = put.backing().max(ZERO);
        BigDecimal cash = balances.ofMoney().values().stream()
                .reduce(ZERO, BigDecimal::add)
                .subtract(held)
                .max(ZERO);
        List<String> codes = tariffs.latest().stream().map(TariffVersion::code).toList();
        return new StudyInputs(
                        new RunningCosts(
                                ZERO,
                                ZERO,
                                ZERO,
                                ZERO,
                                ZERO,
                                ZERO,
                                Math.min(100, books.loanYears()),
                                BigDecimal.valueOf(5)),
                        List.of(),
                        sales(),
                        owned.stream().map(StudyDefaults::line).toList(),
                        terms(owned),
                        price(put.rule(), held),
                        new TariffPlan(
                                codes.isEmpty() ? TariffShape.FIXED_AND_KWH : TariffShape.PRESENT,
                                codes,
                                null,
                                null,
                                null,
                                null,
                                TEN,
                                BigDecimal.valueOf(50),
                                null,
                                null,
                                null),
                        new OutlookPlan(cash, ZERO, ZERO, null, BigDecimal.valueOf(20), 10_000, 1))
                .withFilled(figures());
    }

    List<FilledFigure> figuresFrom(FigureSource source) {
        if (source != FigureSource.BOOKS && source != FigureSource.BUDGET) {
            throw Refusal.invalid("platform.input.oneOf", "books, budget, repair_plan")
                    .at("source");
        }
        List<FilledFigure> found = source == FigureSource.BOOKS ? books.fromBooks() : books.fromBudget();
        if (found.stream().allMatch(figure -> figure.source() == FigureSource.NOTHING_FOUND)) {
            throw Refusal.conflict(
                    source == FigureSource.BOOKS ? "costing.running.noBooks" : "costing.running.noBudget");
        }
        return found;
    }

    /** Each from the books, or from the budget where the books have nothing. */
    private List<FilledFigure> figures() {
        List<FilledFigure> figures = new ArrayList<>(books.fromBooks());
        List<FilledFigure> budgeted = books.fromBudget();
        for (int i = 0; i < figures.size(); i++) {
            if (figures.get(i).source() == FigureSource.NOTHING_FOUND) {
                figures.set(i, budgeted.get(i));
            }
        }
        figures.add(books.loanPayments());
        return figures;
    }

    private SalesPlan sales() {
        Period last = pastUse.lastMonth();
        UseYear use = pastUse.until(last);
        int billed = use.accounts().size();
        Optional<LoadChecks.Deliverable> cap = plant.deliverable();
        return new SalesPlan(
                billed > 0 ? SalesSource.BILLED : SalesSource.HOUSEHOLDS,
                last,
                Math.min(20_000, billed > 0 ? billed : customers.count()),
                billed > 0
                        ? Figures.rounded(Math.min(1e6, use.kwh() / use.months() / billed), 1)
                        : BigDecimal.valueOf(15),
                BigDecimal.valueOf(3),
                2,
                collectionPercent(last),
                cap.map(most -> Figures.rounded(Math.max(0.1, most.capacityKw()), 1))
                        .orElse(null),
                cap.map(most -> Figures.rounded(Math.max(1, most.plantFactorPercent()), 1))
                        .orElse(BigDecimal.valueOf(50)),
                cap.map(most -> Figures.rounded(most.lossPercent(), 1)).orElse(TEN));
    }

    /** The last month is left out, because its bills have had no time to be paid. */
    private BigDecimal collectionPercent(Period last) {
        List<CollectedSales> months = collection.byMonth(pastUse.firstMonth(last), last, null).stream()
                .filter(month -> month.period().isBefore(last))
                .toList();
        BigDecimal percent = Figures.ratio(
                100
                        * months.stream()
                                .mapToDouble(month -> month.collected().doubleValue())
                                .sum(),
                months.stream()
                        .mapToDouble(month -> month.invoiced().doubleValue())
                        .sum(),
                0);
        return percent == null || percent.signum() <= 0 ? BigDecimal.valueOf(95) : percent.min(BigDecimal.valueOf(100));
    }

    private static CostLine line(FixedAsset asset) {
        String group =
                asset.name().substring(0, Math.min(60, asset.name().length())).strip();
        return new CostLine(group, asset.name(), null, null, null, asset.cost(), null, null, null, asset.lifeYears());
    }

    /** What is in the register has been paid for, so nothing is added to it. Its age is that of its dearest item. */
    private BuildTerms terms(List<FixedAsset> owned) {
        long age = owned.stream()
                .max(Comparator.comparing(FixedAsset::cost))
                .map(asset -> ChronoUnit.YEARS.between(asset.acquiredOn(), caller.today()))
                .orElse(0L);
        return new BuildTerms(
                owned.isEmpty() ? BigDecimal.valueOf(15) : ZERO,
                owned.isEmpty() ? TEN : ZERO,
                ZERO,
                ONE,
                BigDecimal.valueOf(100),
                ZERO,
                TEN,
                12,
                (int) Math.min(100, age));
    }

    private PricePlan price(ReserveRule rule, BigDecimal held) {
        LocalDate due = rule.targetDate();
        long years = due == null ? 10 : (ChronoUnit.MONTHS.between(caller.today(), due) + 6) / 12;
        return new PricePlan(
                CostLevel.SUSTAINING,
                rule.target(),
                (int) Math.max(1, Math.min(20, years)),
                10,
                TEN,
                held,
                ZERO,
                TEN,
                20,
                true,
                ZERO,
                null);
    }
}
