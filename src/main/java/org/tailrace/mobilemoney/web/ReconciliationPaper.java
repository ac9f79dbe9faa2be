package org.tailrace.mobilemoney.web;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import org.tailrace.mobilemoney.MobileTransaction;
import org.tailrace.mobilemoney.Suspense;
import org.tailrace.mobilemoney.WalletReconciliation;
import org.tailrace.mobilemoney.WalletStatements;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** Prints the reconciliation and the suspense list, for the committee's file. */
@Singleton
class ReconciliationPaper {
    private final WalletStatements statements;
    private final Suspense suspense;
    private final Printer printer;
    private final Caller caller;

    ReconciliationPaper(WalletStatements statements, Suspense suspense, Printer printer, Caller caller) {
        this.statements = statements;
        this.suspense = suspense;
        this.printer = printer;
        this.caller = caller;
    }

    static Text verdict(WalletReconciliation books) {
        if (books.stated().isEmpty()) {
            return Text.of("mobilemoney.balance.noStatement");
        }
        return books.agrees()
                ? Text.of("mobilemoney.balance.agrees")
                : Text.of(
                        "mobilemoney.balance.differs",
                        books.unexplained().abs(),
                        books.unexplained().signum());
    }

    Response download() {
        WalletReconciliation books = statements.reconcile();
        Flow body = new Flow()
                .add(Text.of(
                        "mobilemoney.balance.about",
                        caller.today(),
                        caller.scheme().currency()))
                .gap(4)
                .add(Words.of(verdict(books)).bold())
                .add(
                        books.doubtful().isEmpty()
                                ? null
                                : Text.of(
                                        "mobilemoney.balance.doubtful",
                                        books.doubtful().size()))
                .gap(6)
                .add(working(books));
        List<MobileTransaction> waiting = suspense.waiting();
        if (!waiting.isEmpty()) {
            Grid table = new Grid(2, 2.5f, 4, 4, 2)
                    .figures(4)
                    .ruled()
                    .head(
                            Text.of("platform.date"),
                            Text.of("mobilemoney.reference"),
                            Text.of("mobilemoney.payer"),
                            Text.of("mobilemoney.outcome"),
                            Text.of("platform.amount"));
            waiting.forEach(moved ->
                    table.row(moved.date(), moved.reference(), moved.payer(), moved.outcome(), moved.waiting()));
            table.total(
                    Text.of("platform.total"),
                    waiting.stream().map(MobileTransaction::waiting).reduce(BigDecimal.ZERO, BigDecimal::add));
            body.heading(Text.of("mobilemoney.suspense")).add(table);
        }
        return Downloads.pdf(
                "mobile-money-" + caller.today(),
                printer.report(Letterhead.of(caller.scheme()), Text.of("mobilemoney.balance.paper"), Paper.A4, body));
    }

    private static Grid working(WalletReconciliation books) {
        Grid table = new Grid(6, 1).figures(1).ruled();
        books.stated().forEach(stated -> table.row(stated.label(), stated.balance()));
        books.notStated()
                .forEach(moved -> table.row(
                        Text.of("mobilemoney.balance.notStated", moved.reference(), moved.date(), moved.evidence()),
                        moved.amount()));
        books.onlyInBooks()
                .forEach(entry -> table.row(
                        Text.of("mobilemoney.balance.onlyInBooks", entry.memo(), entry.date()), entry.amount()));
        return table.total(Text.of("mobilemoney.balance.expected"), books.expected())
                .row(Text.of("mobilemoney.balance.inBooks"), books.inBooks())
                .total(Text.of("mobilemoney.balance.unexplained"), books.unexplained());
    }
}
