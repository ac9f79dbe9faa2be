package org.tailrace.maintenance.repairs;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.funds.budget.BudgetChange;
import org.tailrace.funds.budget.BudgetLine;
import org.tailrace.funds.budget.Budgets;
import org.tailrace.funds.budget.YearBudget;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.ledger.MonthFigures;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.YearAhead;
import org.tailrace.maintenance.checks.ChecklistLog;
import org.tailrace.maintenance.checks.Due;
import org.tailrace.maintenance.checks.DueDates;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.maintenance.stores.Quantities;
import org.tailrace.maintenance.stores.StockPart;
import org.tailrace.maintenance.stores.StockParts;
import org.tailrace.maintenance.stores.StockValues;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Works the five-year plan out from the plans, the foreseen repairs, the store and the books, and carries it into the budget. */
@ApplicationScoped
public class FiveYearPlans {
    private static final int MONTHS = 12;

    private final PlannedRepairs repairs;
    private final Plans plans;
    private final DueDates dueDates;
    private final ChecklistLog log;
    private final RoundsAhead ahead;
    private final StockParts parts;
    private final StockValues values;
    private final FiscalYears fiscalYears;
    private final MonthFigures books;
    private final Budgets budgets;
    private final Messages messages;
    private final Caller caller;

    FiveYearPlans(
            PlannedRepairs repairs,
            Plans plans,
            DueDates dueDates,
            ChecklistLog log,
            RoundsAhead ahead,
            StockParts parts,
            StockValues values,
            FiscalYears fiscalYears,
            MonthFigures books,
            Budgets budgets,
            Messages messages,
            Caller caller) {
        this.repairs = repairs;
        this.plans = plans;
        this.dueDates = dueDates;
        this.log = log;
        this.ahead = ahead;
        this.parts = parts;
        this.values = values;
        this.fiscalYears = fiscalYears;
        this.books = books;
        this.budgets = budgets;
        this.messages = messages;
        this.caller = caller;
    }

    /** With amounts only for those who see money. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public FiveYearPlan get() {
        boolean money = caller.mayRead(ACCOUNTANT);
        List<YearAhead> years = fiscalYears.ahead(FiveYearPlan.YEARS);
        int first = years.get(0).number();
        List<PlannedRepair> planned = repairs.all();
        List<FiveYearPlan.PlanLine> lines = new ArrayList<>(rounds(years, money));
        Map<Long, ExpectedCost> costs = money ? repairs.repairCosts() : Map.of();
        for (PlannedRepair repair : planned) {
            if (repair.startedIn() == null || repair.everyYears() != null || repair.fallsIn(first, first)) {
                lines.add(line(
                        FiveYearPlan.PlanSection.REPAIRS,
                        repair.number(),
                        repair.title(),
                        null,
                        costs.getOrDefault(repair.number(), ExpectedCost.UNKNOWN),
                        years.stream()
                                .map(year -> repair.fallsIn(year.number(), first) ? BigDecimal.ONE : BigDecimal.ZERO)
                                .toList()));
            }
        }
        lines.addAll(parts(years, planned, money));
        if (money) {
            lines.add(line(
                    FiveYearPlan.PlanSection.EVERYDAY,
                    0,
                    messages.get("repairs.everyday"),
                    null,
                    new ExpectedCost(
                            Optional.ofNullable(repairs.everyday().yearly()).orElseGet(this::everydayInBooks), false),
                    Collections.nCopies(years.size(), BigDecimal.ONE)));
        }
        return new FiveYearPlan(
                IntStream.range(0, years.size())
                        .mapToObj(i -> new FiveYearPlan.PlanYear(
                                years.get(i).number(),
                                years.get(i).name(),
                                money ? total(lines, i, false) : null,
                                money ? total(lines, i, true) : null))
                        .toList(),
                lines);
    }

    /** A year of maintenance spending apart from the store's issues, going by up to twelve whole months. */
    @Reads(ACCOUNTANT)
    public BigDecimal everydayInBooks() {
        List<Period> months = new ArrayList<>();
        for (Period month = caller.calendar().previous(caller.thisPeriod());
                months.size() < MONTHS && !month.isBefore(caller.scheme().booksStart());
                month = caller.calendar().previous(month)) {
            months.add(0, month);
        }
        if (months.isEmpty()) {
            return caller.rounding().zero();
        }
        Period last = months.get(months.size() - 1);
        BigDecimal spent = books.incomeAndExpenses(months.get(0), last).entrySet().stream()
                .filter(account -> StandardAccount.MAINTENANCE.covers(account.getKey()))
                .flatMap(account -> account.getValue().values().stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .subtract(values.usedBetween(months.get(0).first(), last.last()));
        return spent.max(BigDecimal.ZERO)
                .multiply(BigDecimal.valueOf(MONTHS))
                .divide(BigDecimal.valueOf(months.size()), caller.rounding().decimals(), RoundingMode.HALF_UP);
    }

    /** Makes a year's maintenance budget the plan's. What is budgeted on accounts under maintenance stays, and counts towards it. */
    @Writes(ACCOUNTANT)
    public YearBudget toBudget(int year) {
        BigDecimal upkeep = get().years().stream()
                .filter(planned -> planned.number() == year)
                .findFirst()
                .map(FiveYearPlan.PlanYear::upkeep)
                .orElseThrow(() -> Refusal.invalid("repairs.notInPlan", String.valueOf(year))
                        .at("year"));
        String code = StandardAccount.MAINTENANCE.code();
        BigDecimal elsewhere = budgets.of(year).lines().stream()
                .filter(line -> StandardAccount.MAINTENANCE.covers(line.line())
                        && !line.line().equals(code))
                .map(BudgetLine::yearly)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return budgets.change(
                year,
                new BudgetChange(List.of(BudgetChange.LineChange.yearly(
                        code, upkeep.subtract(elsewhere).max(BigDecimal.ZERO)))));
    }

    /** The plans that come once a year or less, and any other that has been given a cost. */
    private List<FiveYearPlan.PlanLine> rounds(List<YearAhead> years, boolean money) {
        Map<Long, ExpectedCost> costs = repairs.planCosts();
        LocalDate today = caller.today();
        List<Plan> listed = plans.all().stream()
                .filter(Plan::active)
                .filter(plan -> costs.containsKey(plan.number())
                        || (plan.schedule().every() != null
                                && plan.schedule()
                                                .rounds(today, today.plusMonths(MONTHS - 1), caller.calendar())
                                                .size()
                                        == 1))
                .toList();
        List<Due> dues = dueDates.of(listed);
        List<ChecklistLog.Round> done = log.between(years.get(0).firstDay(), today);
        List<FiveYearPlan.PlanLine> lines = new ArrayList<>();
        for (Plan plan : listed) {
            Due due = dues.get(lines.size());
            List<LocalDate> days = new ArrayList<>(
                    ahead.of(plan, due, years.get(years.size() - 1).lastDay()));
            done.stream()
                    .filter(round -> round.plan() == plan.number() && !round.withdrawn())
                    .forEach(round -> days.add(round.date()));
            lines.add(line(
                    FiveYearPlan.PlanSection.ROUNDS,
                    plan.number(),
                    days.isEmpty() && due.dueOn() != null
                            ? messages.get("repairs.later", plan.name(), due.dueOn())
                            : plan.name(),
                    null,
                    money ? costs.getOrDefault(plan.number(), ExpectedCost.UNKNOWN) : ExpectedCost.UNKNOWN,
                    years.stream()
                            .map(year -> BigDecimal.valueOf(days.stream()
                                    .filter(day -> !day.isBefore(year.firstDay()) && !day.isAfter(year.lastDay()))
                                    .count()))
                            .toList()));
        }
        return lines;
    }

    /** The greater of last year's use and the repairs' needs, since last year's use may have been just such a repair. */
    private List<FiveYearPlan.PlanLine> parts(List<YearAhead> years, List<PlannedRepair> planned, boolean money) {
        List<FiveYearPlan.PlanLine> lines = new ArrayList<>();
        for (StockPart part : parts.all()) {
            BigDecimal usual = part.retired() ? BigDecimal.ZERO : part.usedInYear();
            List<BigDecimal> needs = years.stream()
                    .map(year -> planned.stream()
                            .filter(repair -> Objects.equals(repair.part(), part.number())
                                    && repair.fallsIn(
                                            year.number(), years.get(0).number()))
                            .map(repair -> requireNonNull(repair.quantity()))
                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                            .max(usual))
                    .toList();
            BigDecimal each = money ? values.ofPart(part.number()).unitCost() : BigDecimal.ZERO;
            lines.add(line(
                    FiveYearPlan.PlanSection.PARTS,
                    part.number(),
                    part.name(),
                    part.unit(),
                    new ExpectedCost(each.signum() == 0 ? null : each, false),
                    needs));
        }
        return lines.stream().filter(FiveYearPlan.PlanLine::isNeeded).toList();
    }

    private FiveYearPlan.PlanLine line(
            FiveYearPlan.PlanSection section,
            long number,
            String title,
            @Nullable String unit,
            ExpectedCost expected,
            List<BigDecimal> quantities) {
        BigDecimal each = expected.cost();
        return new FiveYearPlan.PlanLine(
                section,
                number,
                title,
                unit,
                each,
                expected.fromReserve(),
                quantities.stream()
                        .map(quantity -> new FiveYearPlan.Need(
                                Quantities.plain(quantity),
                                each == null ? null : caller.rounding().money(each.multiply(quantity))))
                        .toList());
    }

    private BigDecimal total(List<FiveYearPlan.PlanLine> lines, int year, boolean fromReserve) {
        return lines.stream()
                .filter(line -> line.fromReserve() == fromReserve)
                .map(line -> line.years().get(year).amount())
                .filter(Objects::nonNull)
                .reduce(caller.rounding().zero(), BigDecimal::add);
    }
}
