package org.tailrace.maintenance.outages;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** The notice for the village wall, and the record with its switching sheet. */
@ApplicationScoped
public class OutagePapers {
    private final Outages outages;
    private final Printer printer;
    private final Messages messages;
    private final Caller caller;

    OutagePapers(Outages outages, Printer printer, Messages messages, Caller caller) {
        this.outages = outages;
        this.printer = printer;
        this.messages = messages;
        this.caller = caller;
    }

    @Reads({CLERK, TECHNICIAN})
    public Response notice(long number) {
        Outage outage = outages.get(number);
        if (outage.plannedStart() == null || outage.status() == OutageStatus.WITHDRAWN) {
            throw Refusal.conflict("outages.notScheduled");
        }
        Flow body = new Flow()
                .gap(20)
                .add(Words.message("outages.notice.headline")
                        .bold()
                        .scaled(3.2f)
                        .centred())
                .gap(14)
                .boxed(new Flow()
                        .add(Words.message("outages.notice.from", outage.plannedStart())
                                .bold()
                                .scaled(2.2f)
                                .centred())
                        .add(Words.message("outages.notice.until", outage.plannedEnd())
                                .bold()
                                .scaled(2.2f)
                                .centred()))
                .gap(14)
                .add(Words.of(outage.where()).scaled(1.7f).centred())
                .add(Words.of(outage.details().description()).scaled(1.7f).centred())
                .gap(14)
                .add(Words.message("outages.notice.danger").bold().scaled(1.5f).centred());
        if (outage.node() != null) {
            List<String> names = outages.customersOf(number).stream()
                    .map(Outages.CutOff::name)
                    .sorted()
                    .toList();
            Grid columns = new Grid(1, 1, 1);
            for (int first = 0; first < names.size(); first += 3) {
                columns.row(Arrays.copyOf(
                        names.subList(first, Math.min(names.size(), first + 3)).toArray(), 3));
            }
            body.gap(10).heading(Text.of("outages.customers.list")).add(columns);
        }
        return pdf(printer.in(messages.in(null)), "outage-notice-" + number, Text.of("outages.notice.title"), body);
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Response sheet(long number) {
        Outage outage = outages.get(number);
        Grid facts = new Grid(1, 3)
                .ruled()
                .row(Text.of("outages.status"), outage.status())
                .row(Text.of("outages.where"), outage.where())
                .row(Text.of("outages.customers"), outage.customers());
        if (outage.plannedStart() != null) {
            facts.row(
                    Text.of("outages.scheduledFor"),
                    Text.of("outages.fromTo", outage.plannedStart(), outage.plannedEnd()));
        }
        facts.row(Text.of("outages.start"), outage.status() == OutageStatus.SCHEDULED ? null : outage.start())
                .row(Text.of("outages.end"), outage.end())
                .row(Text.of("outages.lasted"), outage.length());
        outage.details().facts().forEach(fact -> facts.row(Text.of(fact.label()), fact.value()));
        Flow body = new Flow().add(facts);
        if (!outage.steps().isEmpty()) {
            Grid steps = new Grid(0.5f, 3, 2, 2.4f, 2.4f, 1.8f)
                    .ruled()
                    .rowsAtLeast(24)
                    .head(
                            null,
                            Text.of("outages.step.action"),
                            Text.of("outages.step.place"),
                            Text.of("outages.step.planned"),
                            Text.of("outages.step.done"),
                            Text.of("platform.who"));
            outage.steps()
                    .forEach(step -> steps.row(
                            step.number(),
                            step.action(),
                            step.place(),
                            step.plannedAt(),
                            step.doneAt(),
                            step.doneBy()));
            body.heading(Text.of("outages.steps")).add(steps);
        }
        if (!outage.stages().isEmpty()) {
            Grid stages = new Grid(2, 5, 1.5f)
                    .figures(2)
                    .ruled()
                    .head(Text.of("outages.end"), Text.of("outages.where"), Text.of("outages.customers"));
            outage.stages().forEach(stage -> stages.row(stage.at(), stage.words(), stage.customers()));
            body.heading(Text.of("outages.stages")).add(stages);
        }
        body.gap(24)
                .add(new Grid(1, 1)
                        .row(
                                Text.of("outages.recordedBy", outage.recordedBy()),
                                Text.of(
                                        "outages.approvedBy",
                                        requireNonNullElse(outage.approvedBy(), "____________________"))));
        return pdf(printer, "outage-" + number, outage.title(), body);
    }

    private Response pdf(Printer inLanguage, String name, Text title, Flow body) {
        return Downloads.pdf(name, inLanguage.report(Letterhead.of(caller.scheme()), title, Paper.A4, body));
    }
}
