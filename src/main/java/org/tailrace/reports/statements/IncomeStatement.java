package org.tailrace.reports.statements;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.AccountType;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.MonthFigures;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportLinks;
import org.tailrace.reports.model.ReportPart;

/** What was earned and what it cost, paid or not. */
@Singleton
public class IncomeStatement {
    private static final int MOST_MONTHS = 12;

    private final ChartOfAccounts chart;
    private final MonthFigures figures;
    private final Messages messages;
    private final Caller caller;

    IncomeStatement(ChartOfAccounts chart, MonthFigures figures, Messages messages, Caller caller) {
        this.chart = chart;
        this.figures = figures;
        this.messages = messages;
        this.caller = caller;
    }

    public ReportPart fill(ReportPart part, MonthRange range) {
        List<Period> months = range.months(caller.calendar());
        List<MonthRange> spans = new ArrayList<>(List.of(range));
        part.note("reports.income.note").textColumn("reports.account", 5.5f).figureColumns("platform.total");
        if (months.size() > 1 && months.size() <= MOST_MONTHS) {
            for (Period month : months) {
                spans.add(MonthRange.of(month));
                part.figureColumn(messages.shortMonth(month));
            }
        }
        Map<String, Map<Period, BigDecimal>> amounts = figures.incomeAndExpenses(range.from(), range.to());
        AccountGroups used = new AccountGroups(chart.all().stream()
                .filter(account -> amounts.containsKey(account.code()))
                .toList());
        for (AccountType type : List.of(AccountType.INCOME, AccountType.EXPENSE)) {
            boolean income = type == AccountType.INCOME;
            part.section(Text.of(income ? "reports.income.income" : "reports.income.expenses"));
            used.of(type).forEach(account -> part.row(cells(account.name(), List.of(account), false, spans, amounts)));
            Text label = Text.of(income ? "reports.income.allIncome" : "reports.income.allExpenses");
            part.total(cells(label, used.of(type), false, spans, amounts));
        }
        return part.total(cells(Text.of("reports.income.surplus"), used.all(), true, spans, amounts));
    }

    private Object[] cells(
            Object label,
            List<LedgerAccount> accounts,
            boolean lessExpenses,
            List<MonthRange> spans,
            Map<String, Map<Period, BigDecimal>> amounts) {
        List<Object> cells = new ArrayList<>(List.of(label));
        for (MonthRange span : spans) {
            BigDecimal sum = caller.rounding().zero();
            for (LedgerAccount account : accounts) {
                for (Period month : span.months(caller.calendar())) {
                    BigDecimal amount =
                            amounts.getOrDefault(account.code(), Map.of()).getOrDefault(month, BigDecimal.ZERO);
                    sum = lessExpenses && account.type() == AccountType.EXPENSE
                            ? sum.subtract(amount)
                            : sum.add(amount);
                }
            }
            cells.add(ReportCell.linked(
                    caller.rounding().money(sum), ReportLinks.ledger(new AccountGroups(accounts).codes(), span)));
        }
        return cells.toArray();
    }
}
