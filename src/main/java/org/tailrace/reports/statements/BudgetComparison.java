package org.tailrace.reports.statements;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.funds.budget.Budgets;
import org.tailrace.funds.budget.MonthBudget;
import org.tailrace.ledger.AccountType;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.MonthFigures;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.Ratios;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportLinks;
import org.tailrace.reports.model.ReportPart;

/** The year's budget against what happened, up to the last month that has ended. */
@Singleton
public class BudgetComparison {
    private record Compared(BigDecimal planned, BigDecimal actual, BigDecimal yearly) {
        Compared plus(Compared other) {
            return new Compared(planned.add(other.planned), actual.add(other.actual), yearly.add(other.yearly));
        }

        Compared less(Compared other) {
            return new Compared(
                    planned.subtract(other.planned), actual.subtract(other.actual), yearly.subtract(other.yearly));
        }
    }

    private final Budgets budgets;
    private final MonthFigures figures;
    private final ChartOfAccounts chart;
    private final Caller caller;

    BudgetComparison(Budgets budgets, MonthFigures figures, ChartOfAccounts chart, Caller caller) {
        this.budgets = budgets;
        this.figures = figures;
        this.chart = chart;
        this.caller = caller;
    }

    public ReportPart of(MonthRange year) {
        Period ended = Collections.min(List.of(year.to(), caller.calendar().previous(caller.thisPeriod())));
        // A first year's budget for the months before the books has nothing to be compared with.
        Period from = year.since(caller.scheme().booksStart()).from();
        MonthRange soFar = new MonthRange(from, Collections.max(List.of(from, ended)));
        List<MonthBudget> months = budgets.between(year.from(), year.to());
        Map<String, Map<Period, BigDecimal>> actuals = figures.incomeAndExpenses(soFar.from(), soFar.to());
        ReportPart part = new ReportPart(null)
                .note("reports.budget.note", soFar.words())
                .textColumn("reports.account", 5.5f)
                .figureColumns(
                        "reports.budget.planned",
                        "reports.budget.actual",
                        "reports.budget.difference",
                        "reports.budget.share",
                        "reports.budget.yearly");
        if (months.stream().noneMatch(MonthBudget::hasFigures)) {
            part.warning("reports.budget.none");
        }
        BigDecimal zero = caller.rounding().zero();
        AccountGroups accounts = new AccountGroups(chart.all());
        List<Compared> totals = new ArrayList<>();
        for (AccountType type : List.of(AccountType.INCOME, AccountType.EXPENSE)) {
            boolean income = type == AccountType.INCOME;
            part.section(Text.of(income ? "reports.income.income" : "reports.income.expenses"));
            Compared total = new Compared(zero, zero, zero);
            for (LedgerAccount account : accounts.of(type)) {
                Compared line = new Compared(
                        planned(months, account, soFar),
                        caller.rounding()
                                .money(actuals.getOrDefault(account.code(), Map.of()).values().stream()
                                        .reduce(zero, BigDecimal::add)),
                        planned(months, account, year));
                if (line.actual().signum() != 0 || line.yearly().signum() != 0) {
                    part.row(cells(account.name(), line, ReportLinks.ledger(List.of(account.code()), soFar)));
                }
                total = total.plus(line);
            }
            part.total(cells(Text.of(income ? "reports.income.allIncome" : "reports.income.allExpenses"), total, null));
            totals.add(total);
        }
        return part.total(cells(Text.of("reports.income.surplus"), totals.get(0).less(totals.get(1)), null));
    }

    private BigDecimal planned(List<MonthBudget> months, LedgerAccount account, MonthRange range) {
        return months.stream()
                .filter(month ->
                        !month.period().isBefore(range.from()) && !range.to().isBefore(month.period()))
                .map(month -> month.accounts().getOrDefault(account.code(), BigDecimal.ZERO))
                .reduce(caller.rounding().zero(), BigDecimal::add);
    }

    private static Object[] cells(Object label, Compared line, @Nullable String link) {
        return new Object[] {
            label,
            line.planned(),
            ReportCell.linked(line.actual(), link),
            line.actual().subtract(line.planned()),
            ReportCell.of(Ratios.percent(line.actual(), line.planned())),
            line.yearly()
        };
    }
}
