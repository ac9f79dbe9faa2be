package org.tailrace.maintenance.stores;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.equipment.Equipment;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;

/** One part: its details, its card, and deliveries and issues of it. */
@Page
@Path(Page.SCHEME)
class PartPage {
    @CheckedTemplate(basePath = "maintenance")
    record OnePart(
            StockPart part,
            @Nullable String fits,
            StockValues.@Nullable PartValue value,
            Listing listing,
            String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "maintenance")
    record PartForm(@Nullable StockPart part, List<PartKind> kinds, List<Choice> equipment)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "maintenance")
    record MovementForm(StockPart part, boolean delivery, List<Choice> equipment, LocalDate today)
            implements TemplateInstance {}

    private final StockParts parts;
    private final Stores stores;
    private final StockCards cards;
    private final StockValues values;
    private final Equipment equipment;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    PartPage(
            StockParts parts,
            Stores stores,
            StockCards cards,
            StockValues values,
            Equipment equipment,
            Listings listings,
            Form form,
            Pages pages,
            Caller caller) {
        this.parts = parts;
        this.stores = stores;
        this.cards = cards;
        this.values = values;
        this.equipment = equipment;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/stores/parts/new")
    public TemplateInstance blank() {
        return partForm(null);
    }

    @POST
    @Path("maintenance/stores/parts/new")
    public Response add() {
        return form.submit(
                () -> pages.done(
                        url(parts.add(form.as(PartDetails.class)).result().number()), "stores.added"),
                this::blank);
    }

    @GET
    @Path("maintenance/stores/parts/{number}")
    public Response one(@RestPath long number) {
        StockPart part = parts.get(number);
        List<StockMovement> card = new ArrayList<>(cards.ofPart(number));
        Map<Long, BigDecimal> left = new HashMap<>();
        BigDecimal held = BigDecimal.ZERO;
        for (StockMovement movement : card) {
            held = Quantities.plain(held.add(movement.quantity()));
            left.put(movement.number(), held);
        }
        Collections.reverse(card);
        List<Column<StockMovement>> columns = new ArrayList<>(List.of(
                Column.link(
                        "platform.what",
                        StockMovement::kind,
                        movement -> pages.url("maintenance", "stores", "movements", movement.number())),
                Column.text("platform.date", StockMovement::date),
                Column.figure("stores.change", StockMovement::quantity),
                Column.figure("stores.left", movement -> left.get(movement.number())),
                Column.text(
                        "stores.note",
                        movement -> movement.workOrder() == null
                                ? movement.note()
                                : Text.of("work.named", String.valueOf(movement.workOrder())))));
        boolean seesMoney = caller.mayRead(ACCOUNTANT);
        if (seesMoney) {
            Map<Long, BigDecimal> worth = values.each(card);
            columns.add(Column.figure("stores.value", movement -> worth.get(movement.number())));
        }
        String item = part.equipment();
        return listings.respond(
                "stock-card-" + number,
                card,
                columns,
                listing -> new OnePart(
                        part,
                        item == null ? null : equipment.names(List.of(item)).apply(item),
                        seesMoney ? values.ofPart(number) : null,
                        listing,
                        caller.scheme().currency()));
    }

    @GET
    @Path("maintenance/stores/parts/{number}/edit")
    public TemplateInstance edit(@RestPath long number) {
        return partForm(parts.get(number));
    }

    @POST
    @Path("maintenance/stores/parts/{number}/edit")
    public Response change(@RestPath long number) {
        return form.submit(
                () -> pages.done(
                        url(parts.change(number, form.as(PartDetails.class)).number()), "equipment.saved"),
                () -> edit(number));
    }

    @POST
    @Path("maintenance/stores/parts/{number}/ordered")
    public Response ordered(@RestPath long number) {
        parts.markOrdered(number, form.text("ordered").equals("true"));
        return pages.done(url(number), "equipment.saved");
    }

    @GET
    @Path("maintenance/stores/parts/{number}/delivery")
    public TemplateInstance delivery(@RestPath long number) {
        caller.requireWrite(TECHNICIAN, ACCOUNTANT);
        return new MovementForm(parts.get(number), true, List.of(), caller.today());
    }

    @POST
    @Path("maintenance/stores/parts/{number}/delivery")
    public Response receive(@RestPath long number) {
        return form.submit(
                () -> {
                    StockMovement delivery =
                            stores.receive(form.as(NewStockMovement.class)).result();
                    return caller.mayWrite(ACCOUNTANT)
                            ? pages.done(
                                    pages.url("maintenance", "stores", "movements", delivery.number()),
                                    "stores.received.price")
                            : pages.done(url(number), "stores.received");
                },
                () -> delivery(number));
    }

    @GET
    @Path("maintenance/stores/parts/{number}/issue")
    public TemplateInstance issueForm(@RestPath long number) {
        caller.requireWrite(TECHNICIAN, ACCOUNTANT);
        StockPart part = parts.get(number);
        return new MovementForm(part, false, equipment.choices(part.equipment()), caller.today());
    }

    @POST
    @Path("maintenance/stores/parts/{number}/issue")
    public Response issue(@RestPath long number) {
        return form.submit(
                () -> {
                    StockPart part = parts.get(stores.issue(form.as(NewStockMovement.class))
                            .result()
                            .part());
                    return pages.done(url(number), part.issuedKey(), part.name(), part.inStock());
                },
                () -> issueForm(number));
    }

    private TemplateInstance partForm(@Nullable StockPart part) {
        caller.requireWrite(TECHNICIAN, ACCOUNTANT);
        return new PartForm(
                part, List.of(PartKind.values()), equipment.choices(part == null ? null : part.equipment()));
    }

    private String url(long number) {
        return pages.url("maintenance", "stores", "parts", number);
    }
}
