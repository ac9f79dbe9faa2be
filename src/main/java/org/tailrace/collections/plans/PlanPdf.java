package org.tailrace.collections.plans;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** Prints a plan for both sides to sign. */
@Singleton
class PlanPdf {
    private final Printer printer;
    private final Messages messages;

    PlanPdf(Printer printer, Messages messages) {
        this.printer = printer;
        this.messages = messages;
    }

    Response download(PlanAgreement plan) {
        Grid schedule = new Grid(3, 3, 3)
                .figures(1)
                .ruled()
                .head(
                        Text.of("collections.payBy"),
                        Text.of("platform.amount"),
                        Words.message("collections.plan.tick").bold().right());
        plan.schedule().forEach(part -> schedule.row(part.dueOn(), part.amount(), ""));
        schedule.total(Text.of("platform.total"), plan.amount(), "");
        Flow body = new Flow()
                .add(Words.of(plan.name()).bold().large())
                .add(Text.of("collections.accountNamed", plan.account()))
                .gap(6)
                .add(Text.of(
                        "collections.plan.terms", plan.agreedOn(), plan.amount(), plan.currency(), plan.graceDays()))
                .gap(6)
                .add(schedule)
                .gap(36)
                .add(new Grid(1, 1)
                        .row(
                                new Flow().rule().add(Text.of("collections.plan.customerSigns")),
                                new Flow().rule().add(Text.of("collections.plan.schemeSigns"))));
        Text title = Text.of("collections.plan.title", String.valueOf(plan.number()));
        return Downloads.pdf(
                "plan-" + plan.number(),
                printer.in(messages.asPrinted(plan.imprint())).report(plan.issuer(), title, Paper.A5, body));
    }
}
