package org.tailrace.customers.charges;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** What the customer signs for the cash. The scheme keeps it. */
@Singleton
class RefundSlip {
    private final Printer printer;
    private final Caller caller;

    RefundSlip(Printer printer, Caller caller) {
        this.printer = printer;
        this.caller = caller;
    }

    Response of(CashRefund refund) {
        Text title = Text.of("customers.refund.numbered", String.valueOf(refund.number()));
        Flow slip = new Flow()
                .add(refund.scheme().above(title))
                .add(new Grid(1, 2)
                        .row(Text.of("platform.date"), refund.date())
                        .row(Text.of("customers.account"), refund.account())
                        .row(Text.of("customers.name"), refund.name()))
                .gap(8)
                .add(new Grid(3, 2)
                        .figures(1)
                        .row(
                                Text.of("customers.refund.print.creditBefore"),
                                refund.creditLeft().add(refund.amount()))
                        .row(Text.of("customers.refund.print.creditLeft"), refund.creditLeft())
                        .total(
                                Text.of(
                                        "customers.refund.print.paid",
                                        caller.scheme().currency()),
                                refund.amount()))
                .gap(10)
                .add(Words.message("customers.refund.print.received"))
                .gap(40)
                .rule()
                .add(Words.message("customers.print.customerSigns").small())
                .gap(36)
                .rule()
                .add(Words.message("customers.refund.print.paidBy", refund.paidBy())
                        .small());
        return Downloads.pdf("refund-" + refund.number(), printer.slip(title, Paper.A6, slip));
    }
}
