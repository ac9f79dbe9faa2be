package org.tailrace.maintenance.work;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.tailrace.maintenance.equipment.Equipment;
import org.tailrace.maintenance.stores.StockCards;
import org.tailrace.maintenance.stores.StockMovement;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.attachments.Attachment;
import org.tailrace.platform.attachments.Attachments;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.pages.Upload;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.text.Text;

/** A work order on paper: its job card, and its photos. */
@ApplicationScoped
public class WorkPapers {
    private static final int SPARE_ROWS = 3;

    private final WorkOrders orders;
    private final WorkDone done;
    private final StockCards cards;
    private final Equipment equipment;
    private final Attachments attachments;
    private final AuditTrail audit;
    private final Printer printer;
    private final Caller caller;

    WorkPapers(
            WorkOrders orders,
            WorkDone done,
            StockCards cards,
            Equipment equipment,
            Attachments attachments,
            AuditTrail audit,
            Printer printer,
            Caller caller) {
        this.orders = orders;
        this.done = done;
        this.cards = cards;
        this.equipment = equipment;
        this.attachments = attachments;
        this.audit = audit;
        this.printer = printer;
        this.caller = caller;
    }

    @Writes({TECHNICIAN, ACCOUNTANT})
    public Recorded<Attachment> attach(long number, Upload file) {
        return noted(number, attachments.add(subject(number), "file", file));
    }

    @Writes({TECHNICIAN, ACCOUNTANT})
    public Recorded<Attachment> attach(long number, InputStream file) {
        return noted(number, attachments.add(subject(number), file));
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<Attachment> files(long number) {
        return attachments.of(subject(number));
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public Response file(long number, long file) {
        return attachments.serve(subject(number), file);
    }

    /** Without money. While the order is open it has room to write in. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public byte[] print(long number) {
        WorkOrder order = orders.get(number);
        String item = order.equipment();
        Origin origin = order.origin();
        Grid facts = new Grid(1, 3)
                .row(
                        Text.of("work.equipment"),
                        item == null ? null : equipment.names(List.of(item)).apply(item))
                .row(Text.of("work.priority"), order.priority())
                .row(Text.of("work.assignee"), order.assignee())
                .row(Text.of("work.opened"), Text.of("work.onBy", order.openedOn(), order.openedBy()))
                .row(Text.of("work.origin"), origin == null ? null : origin.label())
                .row(Text.of("work.dueOn"), order.dueOn())
                .row(Text.of("work.status"), order.status());
        Grid labour = new Grid(2, 5, 2)
                .figures(2)
                .ruled()
                .rowsAtLeast(20)
                .head(Text.of("platform.date"), Text.of("platform.who"), Text.of("work.hours"));
        done.labour(number).forEach(line -> labour.row(line.date(), line.person(), line.hours()));
        Grid parts = new Grid(2, 5, 2)
                .figures(2)
                .ruled()
                .rowsAtLeast(20)
                .head(Text.of("platform.date"), Text.of("stores.part"), Text.of("stores.quantity"));
        cards.ofWorkOrder(number).stream()
                .filter(StockMovement::returnable)
                .forEach(issue -> parts.row(
                        issue.date(), issue.partName(), Text.of("stores.amount", issue.standing(), issue.unit())));
        for (int i = 0; !order.ended() && i < SPARE_ROWS; i++) {
            labour.row("", "", "");
            parts.row("", "", "");
        }
        Flow body = new Flow()
                .add(Words.of(order.title()).bold().large())
                .add(order.details())
                .gap(6)
                .add(facts)
                .heading(Text.of("work.labour"))
                .add(labour)
                .heading(Text.of("work.parts"))
                .add(parts)
                .heading(Text.of("work.outcome"))
                .add(order.outcome())
                .gap(order.ended() ? 10 : 80)
                .add(
                        order.ended()
                                ? Text.of("work.endedBy", order.status(), order.endedOn(), order.endedBy())
                                : Text.of("work.signHere"));
        return printer.report(Letterhead.of(caller.scheme()), Text.of("work.named", order.label()), Paper.A4, body);
    }

    private Recorded<Attachment> noted(long number, Recorded<Attachment> added) {
        if (!added.isRepeat()) {
            audit.record(WorkOrders.subject(number), "work.audit.file", String.valueOf(number));
        }
        return added;
    }

    private String subject(long number) {
        return WorkOrders.subject(orders.get(number).number());
    }
}
