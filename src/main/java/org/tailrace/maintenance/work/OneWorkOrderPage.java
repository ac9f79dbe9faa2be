package org.tailrace.maintenance.work;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.equipment.Equipment;
import org.tailrace.maintenance.stores.NewStockMovement;
import org.tailrace.maintenance.stores.StockCards;
import org.tailrace.maintenance.stores.StockMovement;
import org.tailrace.maintenance.stores.StockPart;
import org.tailrace.maintenance.stores.StockParts;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.attachments.Attachment;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** A work order, and what a technician does with it. */
@Page
@Path(Page.SCHEME)
class OneWorkOrderPage {
    @CheckedTemplate(basePath = "maintenance")
    record OneWorkOrder(
            WorkOrder order,
            @Nullable String itemName,
            @Nullable Text turnedDown,
            List<Labour> labour,
            List<StockMovement> issued,
            List<Choice> stock,
            List<Attachment> files,
            @Nullable WorkCost cost,
            LocalDate today,
            String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "maintenance")
    record LabourForm(WorkOrder order, List<String> people, String me, LocalDate today) implements TemplateInstance {}

    private final WorkOrders orders;
    private final WorkDone done;
    private final SignOffs signOffs;
    private final WorkCosts costs;
    private final WorkPapers papers;
    private final StockParts parts;
    private final StockCards cards;
    private final Equipment equipment;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    OneWorkOrderPage(
            WorkOrders orders,
            WorkDone done,
            SignOffs signOffs,
            WorkCosts costs,
            WorkPapers papers,
            StockParts parts,
            StockCards cards,
            Equipment equipment,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.orders = orders;
        this.done = done;
        this.signOffs = signOffs;
        this.costs = costs;
        this.papers = papers;
        this.parts = parts;
        this.cards = cards;
        this.equipment = equipment;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/work/{number}")
    public TemplateInstance one(@RestPath long number) {
        WorkOrder order = orders.get(number);
        String item = order.equipment();
        List<Choice> stock = parts.all().stream()
                .filter(part -> !part.retired())
                .sorted(Comparator.comparing(part -> item == null || !item.equals(part.equipment())))
                .map(part -> new Choice(
                        String.valueOf(part.number()), messages.get("stores.choice", part.name(), part.inStock())))
                .toList();
        return new OneWorkOrder(
                order,
                item == null ? null : equipment.names(List.of(item)).apply(item),
                orders.turnedDown(number).orElse(null),
                done.labour(number),
                cards.ofWorkOrder(number).stream()
                        .filter(StockMovement::returnable)
                        .toList(),
                stock,
                papers.files(number),
                caller.mayRead(ACCOUNTANT) ? costs.of(number) : null,
                caller.today(),
                caller.scheme().currency());
    }

    @POST
    @Path("maintenance/work/{number}/parts")
    public Response issue(@RestPath long number) {
        return form.submit(
                () -> {
                    StockPart part = parts.get(done.issuePart(number, form.as(NewStockMovement.class))
                            .result()
                            .part());
                    return pages.done(url(number), part.issuedKey(), part.name(), part.inStock());
                },
                () -> one(number));
    }

    @GET
    @Path("maintenance/work/{number}/labour")
    public TemplateInstance labour(@RestPath long number) {
        caller.requireWrite(TECHNICIAN);
        return new LabourForm(orders.get(number), done.people(), caller.name(), caller.today());
    }

    @POST
    @Path("maintenance/work/{number}/labour")
    public Response addLabour(@RestPath long number) {
        return form.submit(
                () -> pages.done(
                        url(number),
                        "work.labour.done",
                        done.addLabour(number, form.as(NewLabour.class))
                                .result()
                                .hours()
                                .doubleValue()),
                () -> labour(number));
    }

    @POST
    @Path("maintenance/work/{number}/labour/{labour}/strike")
    public Response strike(@RestPath long number, @RestPath long labour) {
        return act(number, "work.labour.struck", () -> done.strikeLabour(number, labour));
    }

    @POST
    @Path("maintenance/work/{number}/sign-off")
    public Response signOff(@RestPath long number) {
        return form.submit(
                () -> pages.done(
                        url(number),
                        signOffs.signOff(number, form.as(SignOffs.SignOff.class))
                                        .result()
                                        .ended()
                                ? "work.signedOff"
                                : "work.sentToCommittee"),
                () -> one(number));
    }

    @POST
    @Path("maintenance/work/{number}/cancel")
    public Response cancel(@RestPath long number) {
        return act(number, "work.cancelled", () -> signOffs.cancel(number, form.as(Reason.class)));
    }

    @POST
    @Path("maintenance/work/{number}/files")
    public Response attach(@RestPath long number) {
        return act(
                number,
                "equipment.attached",
                () -> papers.attach(
                        number,
                        form.upload("file")
                                .orElseThrow(() ->
                                        Refusal.invalid("attachments.empty").at("file"))));
    }

    @GET
    @Path("maintenance/work/{number}/files/{file}")
    public Response file(@RestPath long number, @RestPath long file) {
        return papers.file(number, file);
    }

    @GET
    @Path("maintenance/work/{number}/pdf")
    public Response print(@RestPath long number) {
        return Downloads.pdf("work-order-" + number, papers.print(number));
    }

    private Response act(long number, String doneKey, Runnable action) {
        return form.submit(
                () -> {
                    action.run();
                    return pages.done(url(number), doneKey);
                },
                () -> one(number));
    }

    private String url(long number) {
        return pages.url("maintenance", "work", number);
    }
}
