package org.tailrace.reports.check;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportLinks;
import org.tailrace.reports.model.ReportPart;
import org.tailrace.reports.model.ReportPart.RowKind;
import org.tailrace.reports.statements.AccountGroups;

/** Lays the check sheet out: a row for each measure, a column for each month. */
@Singleton
public class CheckSheetTable {
    /** Where a figure of these months leads. */
    private interface Opens {
        @Nullable
        String of(MonthRange months);
    }

    private record SheetColumn(Object heading, CheckMonth figures, MonthRange months) {}

    private final CheckSheet sheet;
    private final ChartOfAccounts chart;
    private final Messages messages;
    private final Caller caller;

    CheckSheetTable(CheckSheet sheet, ChartOfAccounts chart, Messages messages, Caller caller) {
        this.sheet = sheet;
        this.chart = chart;
        this.messages = messages;
        this.caller = caller;
    }

    public ReportPart fill(ReportPart part, MonthRange wanted) {
        // Blank columns for the months before the books would push the figures off a phone's screen.
        MonthRange range = wanted.since(caller.scheme().booksStart());
        List<CheckMonth> months = sheet.months(range);
        List<SheetColumn> columns = new ArrayList<>();
        months.forEach(month ->
                columns.add(new SheetColumn(label(month), month, MonthRange.of(requireNonNull(month.period())))));
        List<CheckMonth> real = months.stream().filter(month -> !month.budget()).toList();
        part.note("reports.check.note", caller.today());
        if (months.size() > 1) {
            columns.add(new SheetColumn(
                    Text.of(real.size() < months.size() ? "reports.check.soFar" : "platform.total"),
                    CheckMonth.sum(real),
                    range));
        }
        if (real.size() < months.size()) {
            part.note("reports.check.budgetNote");
            columns.add(new SheetColumn(Text.of("reports.check.forecast"), CheckMonth.sum(months), range));
        } else if (caller.thisPeriod().isBefore(range.to())) {
            part.note("reports.check.noBudget");
        }
        part.textColumn("platform.what", 5.2f);
        columns.forEach(column -> part.figureColumn(column.heading()));
        addRows(new Rows(part, columns));
        return part.chart("reports.check.revenue", points(months, CheckMonth::revenue))
                .chart("reports.check.outgo", points(months, CheckMonth::totalOutgo))
                .chart("reports.check.loss", points(months, CheckMonth::lossPercent))
                .chart("reports.check.uncollected", points(months, CheckMonth::uncollectedPercent));
    }

    private void addRows(Rows rows) {
        AccountGroups accounts = new AccountGroups(chart.all());
        Function<List<String>, Opens> ledger = codes -> months -> ReportLinks.ledger(codes, months);
        Opens nothing = months -> null;
        Opens collection = months -> ReportLinks.report("collection-rate", months);
        rows.line("reports.check.generated", CheckMonth::generatedKwh, months -> "generation");
        rows.line("reports.check.sold", CheckMonth::soldKwh, months -> ReportLinks.report("billing-book", months));
        rows.line("reports.check.loss", CheckMonth::lossPercent, nothing);
        rows.line(
                "reports.check.invoiced",
                CheckMonth::invoiced,
                ledger.apply(accounts.under(
                        StandardAccount.ELECTRICITY_SALES, StandardAccount.LATE_FEES, StandardAccount.CREDIT_NOTES)));
        rows.line("reports.check.uncollected", CheckMonth::uncollectedPercent, collection);
        rows.total("reports.check.revenue", CheckMonth::revenue, collection);
        rows.line("reports.check.salary", CheckMonth::salary, ledger.apply(accounts.under(StandardAccount.SALARIES)));
        rows.line(
                "reports.check.administration",
                CheckMonth::administration,
                ledger.apply(accounts.under(StandardAccount.ADMINISTRATION)));
        rows.line(
                "reports.check.maintenance",
                CheckMonth::maintenance,
                ledger.apply(accounts.under(StandardAccount.MAINTENANCE)));
        rows.line(
                "reports.check.other",
                CheckMonth::other,
                ledger.apply(accounts.under(StandardAccount.OTHER_EXPENSES, StandardAccount.INTEREST)));
        rows.line("reports.check.provision", CheckMonth::overhaulProvision, months -> "funds/reserve");
        rows.total("reports.check.outgo", CheckMonth::totalOutgo, nothing);
        rows.line("reports.check.cost", CheckMonth::costPerKwh, nothing);
        rows.total("reports.check.balance", CheckMonth::balance, nothing);
        rows.line("reports.check.balanceShare", CheckMonth::balancePercent, nothing);
    }

    private String label(CheckMonth month) {
        return messages.shortMonth(requireNonNull(month.period())) + (month.budget() ? "*" : "");
    }

    private List<ReportPart.Point> points(List<CheckMonth> months, CheckMonth.Pick figure) {
        List<ReportPart.Point> points = new ArrayList<>();
        for (CheckMonth month : months) {
            BigDecimal value = figure.of(month);
            if (value != null) {
                points.add(new ReportPart.Point(label(month), value.setScale(0, RoundingMode.HALF_UP)));
            }
        }
        return points.size() > 1 ? points : List.of();
    }

    private record Rows(ReportPart part, List<SheetColumn> columns) {
        void line(String key, CheckMonth.Pick figure, Opens opens) {
            add(RowKind.LINE, key, figure, opens);
        }

        void total(String key, CheckMonth.Pick figure, Opens opens) {
            add(RowKind.TOTAL, key, figure, opens);
        }

        private void add(RowKind kind, String key, CheckMonth.Pick figure, Opens opens) {
            List<Object> cells = new ArrayList<>(List.of(Text.of(key)));
            for (SheetColumn column : columns) {
                BigDecimal value = figure.of(column.figures());
                cells.add(
                        column.figures().budget()
                                ? ReportCell.estimated(value)
                                : ReportCell.linked(value, opens.of(column.months())));
            }
            part.add(kind, cells.toArray());
        }
    }
}
