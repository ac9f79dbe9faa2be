package org.tailrace.reports.pack;

import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.accounting.bank.BankReconciliation;
import org.tailrace.accounting.bank.BankReconciliations;
import org.tailrace.accounting.cash.CashCount;
import org.tailrace.accounting.cash.CashCounts;
import org.tailrace.accounting.cash.CashHoldings;
import org.tailrace.closing.verification.Verification;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportPart;

/** Figures that must agree: the checks of the whole books, cash against counts, and the bank against its statements. */
@Singleton
class PackReconciliations {
    private final CashCounts counts;
    private final CashHoldings holdings;
    private final BankReconciliations bank;
    private final Caller caller;

    PackReconciliations(CashCounts counts, CashHoldings holdings, BankReconciliations bank, Caller caller) {
        this.counts = counts;
        this.holdings = holdings;
        this.bank = bank;
        this.caller = caller;
    }

    List<ReportPart> parts(MonthRange range, Verification verification) {
        return List.of(checks(verification), counted(range), held(), banks());
    }

    private ReportPart checks(Verification verification) {
        ReportPart part = ReportPart.titled("reports.pack.checks")
                .onNewPage()
                .note("reports.pack.checksNote", caller.today())
                .textColumn("platform.what", 5)
                .figureColumns("reports.pack.figure")
                .textColumn("reports.pack.source", 3)
                .figureColumns("reports.pack.against")
                .textColumn("reports.pack.source", 3)
                .textColumn("reports.pack.result", 1.6f);
        for (BooksComparison check : verification.checks()) {
            part.add(check.isOk() ? ReportPart.RowKind.LINE : ReportPart.RowKind.TOTAL, new Object[] {
                check.title(),
                check.left().value(),
                check.left().label(),
                check.right().value(),
                check.right().label(),
                Text.of(check.isOk() ? "reports.pack.agrees" : "reports.pack.wrong")
            });
        }
        return part;
    }

    private ReportPart counted(MonthRange range) {
        ReportPart part = ReportPart.titled("reports.pack.counts")
                .textColumn("platform.date", 2.2f)
                .textColumn("reports.account", 4)
                .textColumn("reports.pack.countedBy", 3.4f)
                .figureColumns("reports.pack.inBooks", "reports.pack.counted", "reports.budget.difference");
        for (CashCount count : counts.between(range.firstDay(), range.lastDay())) {
            part.row(
                    count.date(),
                    ReportCell.linked(
                            count.reversal() == null
                                    ? count.accountName()
                                    : Text.of("reports.pack.reversed", count.accountName()),
                            "cash/counts/" + count.number()),
                    count.selfCounted() ? Text.of("reports.pack.alone", count.recordedBy()) : count.recordedBy(),
                    count.expected(),
                    count.counted(),
                    count.difference());
        }
        return part.rows().isEmpty() ? part.warning("reports.pack.noCounts") : part;
    }

    private ReportPart held() {
        ReportPart part = ReportPart.titled("reports.pack.held", caller.today())
                .textColumn("reports.account", 6)
                .textColumn("reports.pack.lastCounted", 3)
                .figureColumns("reports.pack.inBooks", "reports.pack.yourCount");
        holdings.all()
                .forEach(cash -> part.row(
                        cash.name(),
                        cash.lastCounted() == null ? Text.of("reports.pack.never") : cash.lastCounted(),
                        cash.amount(),
                        null));
        return part;
    }

    private ReportPart banks() {
        ReportPart part = ReportPart.titled("reports.pack.bank", caller.today())
                .textColumn("reports.account", 3.6f)
                .textColumn("reports.pack.statementUntil", 2.4f)
                .figureColumns(
                        "reports.pack.inBooks",
                        "reports.pack.onlyInBooks",
                        "reports.pack.onlyOnStatement",
                        "reports.pack.statement",
                        "reports.pack.unexplained");
        for (LedgerAccount account : bank.accounts()) {
            BankReconciliation found = bank.of(account.code());
            if (found.statementUntil() != null) {
                part.row(
                        found.name(),
                        found.statementUntil(),
                        found.inBooks(),
                        found.onlyInBooksTotal(),
                        found.onlyOnStatementTotal(),
                        found.statementBalance(),
                        found.unexplained());
            } else if (found.inBooks().signum() != 0) {
                part.row(found.name(), Text.of("reports.pack.noStatement"), found.inBooks(), null, null, null, null);
            }
        }
        return part.noteIfEmpty("reports.pack.noBank");
    }
}
