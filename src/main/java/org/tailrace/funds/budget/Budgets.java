package org.tailrace.funds.budget;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.AccountType;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.FiscalYear;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** What the scheme means to earn, spend, generate and sell, by fiscal year and month. */
@ApplicationScoped
public class Budgets {
    private static final int MONTHS = 12;
    private static final int FIRST_YEAR = 1901;
    private static final int LAST_YEAR = 2197;

    /** Nobody plans for these. */
    private static final Set<StandardAccount> UNPLANNED =
            Set.of(StandardAccount.CREDIT_NOTES, StandardAccount.CASH_OVER, StandardAccount.DEBTS_RECOVERED);

    private final FiscalYears years;
    private final ChartOfAccounts chart;
    private final AuditTrail audit;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    Budgets(FiscalYears years, ChartOfAccounts chart, AuditTrail audit, Messages messages, Sql sql, Caller caller) {
        this.years = years;
        this.chart = chart;
        this.audit = audit;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    /** @param number the year in which the fiscal year starts */
    @Reads(ACCOUNTANT)
    public YearBudget of(long number) {
        if (number < FIRST_YEAR || number > LAST_YEAR) {
            throw Refusal.notFound("funds.budget.noYear", String.valueOf(number));
        }
        FiscalYear year = years.startingIn((int) number);
        List<MonthBudget> months = between(year.first(), year.last());
        List<BudgetLine> lines = new ArrayList<>();
        lines.add(line(
                BudgetLine.KWH_GENERATED,
                messages.get("funds.budget.generated"),
                BudgetPart.ENERGY,
                months,
                MonthBudget::generatedKwh));
        lines.add(line(
                BudgetLine.KWH_SOLD,
                messages.get("funds.budget.sold"),
                BudgetPart.ENERGY,
                months,
                MonthBudget::soldKwh));
        BigDecimal zero = caller.rounding().zero();
        for (LedgerAccount account : chart.all()) {
            boolean isIncome = account.type() == AccountType.INCOME;
            if ((isIncome || account.type() == AccountType.EXPENSE) && !UNPLANNED.contains(account.under())) {
                BudgetLine line = line(
                        account.code(),
                        account.name(),
                        isIncome ? BudgetPart.INCOME : BudgetPart.EXPENSES,
                        months,
                        month -> month.accounts().getOrDefault(account.code(), zero));
                if (!account.retired() || line.yearly().signum() != 0) {
                    lines.add(line);
                }
            }
        }
        BigDecimal income = total(lines, BudgetPart.INCOME);
        BigDecimal expenses = total(lines, BudgetPart.EXPENSES);
        return new YearBudget(
                year.number(), year.name(), year.months(), lines, income, expenses, income.subtract(expenses));
    }

    /** One for each month, both ends included, whatever years they fall in. */
    @Reads(ACCOUNTANT)
    public List<MonthBudget> between(Period from, Period to) {
        Map<String, Map<String, BigDecimal>> figures = new HashMap<>();
        sql.each(
                "select * from budget_figure where period between ? and ?",
                row -> figures.computeIfAbsent(row.text("period"), period -> new TreeMap<>())
                        .put(row.text("line"), row.decimal("amount")),
                from,
                to);
        return caller.calendar().between(from, to).stream()
                .map(period -> {
                    Map<String, BigDecimal> lines = figures.getOrDefault(period.name(), new TreeMap<>());
                    BigDecimal generated = requireNonNullElse(lines.remove(BudgetLine.KWH_GENERATED), BigDecimal.ZERO);
                    BigDecimal sold = requireNonNullElse(lines.remove(BudgetLine.KWH_SOLD), BigDecimal.ZERO);
                    return new MonthBudget(period, lines, generated, sold);
                })
                .toList();
    }

    @Writes(ACCOUNTANT)
    public YearBudget change(long year, @Valid BudgetChange change) {
        YearBudget budget = of(year);
        for (int i = 0; i < change.lines().size(); i++) {
            BudgetChange.LineChange wanted = change.lines().get(i);
            String field = "lines[" + i + "].";
            BudgetLine line = budget.line(wanted.line())
                    .orElseThrow(() -> Refusal.invalid("funds.budget.noLine", wanted.line())
                            .at(field + "line"));
            store(budget.periods(), line.line(), figures(budget, line, wanted, field));
        }
        YearBudget changed = of(year);
        if (!changed.equals(budget)) {
            audit.record("budget:" + year, "funds.audit.budget", changed.name(), changed.income(), changed.expenses());
        }
        return changed;
    }

    int decimals(BudgetLine line) {
        return line.part() == BudgetPart.ENERGY ? 0 : caller.rounding().decimals();
    }

    private List<BigDecimal> figures(YearBudget budget, BudgetLine line, BudgetChange.LineChange wanted, String field) {
        List<BudgetChange.MonthChange> months = wanted.months();
        if (months == null) {
            BigDecimal yearly = checked(line, wanted.yearly(), field + "yearly");
            return yearly.compareTo(line.yearly()) == 0 ? line.months() : spread(yearly, decimals(line));
        }
        if (wanted.yearly() != null) {
            throw Refusal.invalid("funds.budget.yearOrMonths").at(field + "yearly");
        }
        List<BigDecimal> figures = new ArrayList<>(Collections.nCopies(MONTHS, BigDecimal.ZERO));
        for (int i = 0; i < months.size(); i++) {
            BudgetChange.MonthChange month = months.get(i);
            int place = budget.periods().indexOf(month.period());
            if (place < 0) {
                throw Refusal.invalid("funds.budget.otherYear", month.period(), budget.name())
                        .at(field + "months[" + i + "].period");
            }
            figures.set(place, checked(line, month.amount(), field + "months[" + i + "].amount"));
        }
        return figures;
    }

    private BigDecimal checked(BudgetLine line, @Nullable BigDecimal given, String field) {
        BigDecimal amount = requireNonNullElse(given, BigDecimal.ZERO);
        if (line.part() != BudgetPart.ENERGY) {
            return caller.scheme().money(field, amount);
        }
        if (amount.scale() > 0 && amount.signum() != 0) {
            throw Refusal.invalid("platform.input.wholeNumber").at(field);
        }
        return amount;
    }

    /** Rounding the running total makes the months add up to the year exactly. */
    private static List<BigDecimal> spread(BigDecimal yearly, int decimals) {
        IntFunction<BigDecimal> upTo = month -> yearly.multiply(BigDecimal.valueOf(month))
                .divide(BigDecimal.valueOf(MONTHS), decimals, RoundingMode.HALF_UP);
        return IntStream.rangeClosed(1, MONTHS)
                .mapToObj(month -> upTo.apply(month).subtract(upTo.apply(month - 1)))
                .toList();
    }

    private void store(List<Period> periods, String line, List<BigDecimal> figures) {
        SqlArray names = SqlArray.of("text", periods, Period::name);
        sql.execute("delete from budget_figure where period = any(?) and line = ?", names, line);
        sql.execute(
                "insert into budget_figure (line, period, amount) select ?, * from unnest(?, ?) as figure (period, amount) where amount > 0",
                line,
                names,
                SqlArray.of("numeric", figures, figure -> figure));
    }

    private static BudgetLine line(
            String line,
            String name,
            BudgetPart part,
            List<MonthBudget> months,
            Function<MonthBudget, BigDecimal> figure) {
        List<BigDecimal> figures = months.stream().map(figure).toList();
        return new BudgetLine(line, name, part, figures, figures.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    private BigDecimal total(List<BudgetLine> lines, BudgetPart part) {
        return lines.stream()
                .filter(line -> line.part() == part)
                .map(BudgetLine::yearly)
                .reduce(caller.rounding().zero(), BigDecimal::add);
    }
}
