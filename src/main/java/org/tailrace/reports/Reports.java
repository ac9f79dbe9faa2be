package org.tailrace.reports;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.check.CheckSheetTable;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.MonthRanges;
import org.tailrace.reports.model.ReportPart;
import org.tailrace.reports.model.ReportQuery;
import org.tailrace.reports.model.ReportSheet;
import org.tailrace.reports.notice.VillageNotice;
import org.tailrace.reports.operations.OperationsReport;
import org.tailrace.reports.operations.ReliabilityTables;
import org.tailrace.reports.pack.AuditPack;
import org.tailrace.reports.statements.BillingBook;
import org.tailrace.reports.statements.BudgetComparison;
import org.tailrace.reports.statements.CashFlow;
import org.tailrace.reports.statements.CollectionRates;
import org.tailrace.reports.statements.IncomeStatement;
import org.tailrace.reports.statements.LedgerBook;

/** Makes any report, from one snapshot of the books. */
@ApplicationScoped
public class Reports {
    private final CheckSheetTable checkSheet;
    private final VillageNotice notice;
    private final CollectionRates rates;
    private final BillingBook billing;
    private final LedgerBook ledger;
    private final IncomeStatement income;
    private final CashFlow cashFlow;
    private final BudgetComparison budget;
    private final OperationsReport operations;
    private final ReliabilityTables reliability;
    private final AuditPack pack;
    private final MonthRanges ranges;
    private final Caller caller;

    Reports(
            CheckSheetTable checkSheet,
            VillageNotice notice,
            CollectionRates rates,
            BillingBook billing,
            LedgerBook ledger,
            IncomeStatement income,
            CashFlow cashFlow,
            BudgetComparison budget,
            OperationsReport operations,
            ReliabilityTables reliability,
            AuditPack pack,
            MonthRanges ranges,
            Caller caller) {
        this.checkSheet = checkSheet;
        this.notice = notice;
        this.rates = rates;
        this.billing = billing;
        this.ledger = ledger;
        this.income = income;
        this.cashFlow = cashFlow;
        this.budget = budget;
        this.operations = operations;
        this.reliability = reliability;
        this.pack = pack;
        this.ranges = ranges;
        this.caller = caller;
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public ReportSheet make(ReportKind kind, ReportQuery query) {
        if (!kind.isOpenTo(caller)) {
            throw Refusal.forbidden("platform.access.forbidden");
        }
        MonthRange range = ranges.of(query, kind.usual());
        ReportPart blank = new ReportPart(null);
        List<ReportPart> parts = switch (kind) {
            case MONTHLY_CHECK -> List.of(checkSheet.fill(blank, range));
            case NOTICE -> List.of(notice.table(range));
            case COLLECTION_RATE -> rates.of(range, query.route());
            case BILLING_BOOK -> List.of(billing.of(range));
            case CASH_BOOK -> List.of(ledger.cashBook(range, query.accounts()));
            case INCOME_STATEMENT -> List.of(income.fill(blank, range));
            case BALANCE_SHEET -> List.of(ledger.balances(range).balanceSheet(blank));
            case CASH_FLOW -> List.of(cashFlow.fill(blank, range));
            case BUDGET_AGAINST_ACTUAL -> List.of(budget.of(range));
            case LEDGER -> List.of(ledger.ledger(range, query.accounts()));
            case TRIAL_BALANCE -> List.of(ledger.balances(range).trialBalance(blank));
            case OPERATIONS -> operations.parts(range);
            case RELIABILITY -> reliability.parts(range);
            case AUDIT_PACK -> pack.unsigned(range).parts();
        };
        return kind.hasMoney()
                ? ReportSheet.of(kind.path(), Text.label(kind), range, caller.scheme(), parts)
                : new ReportSheet(kind.path() + "-" + range.slug(), Text.label(kind), range.words(), parts);
    }
}
