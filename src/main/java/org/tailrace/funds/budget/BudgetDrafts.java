package org.tailrace.funds.budget;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrace.billing.run.BillReview;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.MonthFigures;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.text.Refusal;

/** Fills a budget from what really happened the year before. */
@ApplicationScoped
public class BudgetDrafts {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final Budgets budgets;
    private final MonthFigures figures;
    private final BillReview bills;
    private final Caller caller;

    BudgetDrafts(Budgets budgets, MonthFigures figures, BillReview bills, Caller caller) {
        this.budgets = budgets;
        this.figures = figures;
        this.bills = bills;
        this.caller = caller;
    }

    /**
     * Replaces every line. A month that is not over, or was before the books, gets the mean of the others, since a budget
     * is usually made before the old year ends. The books know no kWh generated, so those come from last year's budget.
     */
    @Writes(ACCOUNTANT)
    public YearBudget fromLastYear(long year, @Valid BudgetFromActuals wanted) {
        YearBudget budget = budgets.of(year);
        YearBudget before = budgets.of(year - 1);
        List<Period> known = before.periods().stream()
                .filter(period ->
                        !period.isBefore(caller.scheme().booksStart()) && period.isBefore(caller.thisPeriod()))
                .toList();
        if (known.isEmpty()) {
            throw Refusal.conflict("funds.budget.noActuals", before.name());
        }
        Map<String, Map<Period, BigDecimal>> actuals =
                new HashMap<>(figures.incomeAndExpenses(known.get(0), known.get(known.size() - 1)));
        actuals.put(
                BudgetLine.KWH_SOLD,
                known.stream()
                        .collect(Collectors.toMap(
                                period -> period, period -> bills.of(period).kwh())));
        BigDecimal factor = HUNDRED.add(requireNonNullElse(wanted.risePercent(), BigDecimal.ZERO))
                .movePointLeft(2);
        List<BudgetChange.LineChange> lines = new ArrayList<>();
        for (BudgetLine line : budget.lines()) {
            List<BigDecimal> months = line.line().equals(BudgetLine.KWH_GENERATED)
                    ? before.line(line.line()).orElseThrow().months()
                    : completed(actuals.getOrDefault(line.line(), Map.of()), known, before.periods());
            lines.add(new BudgetChange.LineChange(
                    line.line(),
                    null,
                    IntStream.range(0, months.size())
                            .mapToObj(i -> new BudgetChange.MonthChange(
                                    budget.periods().get(i),
                                    months.get(i)
                                            .max(BigDecimal.ZERO)
                                            .multiply(factor)
                                            .setScale(budgets.decimals(line), RoundingMode.HALF_UP)))
                            .toList()));
        }
        return budgets.change(year, new BudgetChange(lines));
    }

    private static List<BigDecimal> completed(Map<Period, BigDecimal> actual, List<Period> known, List<Period> year) {
        BigDecimal mean = actual.values().stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(known.size()), MathContext.DECIMAL128);
        return year.stream()
                .map(period -> known.contains(period) ? actual.getOrDefault(period, BigDecimal.ZERO) : mean)
                .toList();
    }
}
