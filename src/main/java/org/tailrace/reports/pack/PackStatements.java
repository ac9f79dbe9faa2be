package org.tailrace.reports.pack;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.calc.calendar.Period;
import org.tailrace.collections.arrears.Ages;
import org.tailrace.collections.arrears.Arrears;
import org.tailrace.platform.access.Caller;
import org.tailrace.reports.check.CheckSheetTable;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportPart;
import org.tailrace.reports.statements.AccountBalances;
import org.tailrace.reports.statements.CashFlow;
import org.tailrace.reports.statements.IncomeStatement;
import org.tailrace.reports.statements.LedgerBook;

/** The statements that a pack carries. */
@Singleton
class PackStatements {
    private static final int MONTHS_A_TABLE = 12;

    private final IncomeStatement income;
    private final LedgerBook ledger;
    private final CashFlow cashFlow;
    private final CheckSheetTable checkSheet;
    private final Arrears arrears;
    private final Caller caller;

    PackStatements(
            IncomeStatement income,
            LedgerBook ledger,
            CashFlow cashFlow,
            CheckSheetTable checkSheet,
            Arrears arrears,
            Caller caller) {
        this.income = income;
        this.ledger = ledger;
        this.cashFlow = cashFlow;
        this.checkSheet = checkSheet;
        this.arrears = arrears;
        this.caller = caller;
    }

    List<ReportPart> parts(MonthRange range) {
        AccountBalances balances = ledger.balances(range);
        List<ReportPart> parts = new ArrayList<>(List.of(
                income.fill(
                        ReportPart.titled("reports.ReportKind.income_statement").onNewPage(), range),
                cashFlow.fill(ReportPart.titled("reports.ReportKind.cash_flow"), range),
                balances.balanceSheet(
                        ReportPart.titled("reports.ReportKind.balance_sheet").onNewPage()),
                balances.trialBalance(ReportPart.titled("reports.ReportKind.trial_balance"))));
        List<Period> months = range.months(caller.calendar());
        for (int i = 0; i < months.size(); i += MONTHS_A_TABLE) {
            MonthRange some =
                    new MonthRange(months.get(i), months.get(Math.min(i + MONTHS_A_TABLE, months.size()) - 1));
            parts.add(checkSheet.fill(
                    ReportPart.titled("reports.pack.checkSheet", some.words()).onNewPage(), some));
        }
        Ages owed = arrears.aged().totals();
        parts.add(ReportPart.titled("reports.pack.arrears", caller.today())
                .figureColumns(
                        "collections.ages.notDue",
                        "collections.ages.upTo30",
                        "collections.ages.upTo60",
                        "collections.ages.upTo90",
                        "collections.ages.over90",
                        "platform.total")
                .row(
                        owed.notDue(),
                        owed.upTo30(),
                        owed.upTo60(),
                        owed.upTo90(),
                        owed.over90(),
                        ReportCell.linked(owed.total(), "arrears")));
        return parts;
    }
}
