package org.tailrace.maintenance.stores;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** The lists of the store. */
@Page
@Path(Page.SCHEME)
class StoresPage {
    @CheckedTemplate(basePath = "maintenance")
    record StoreList(Listing listing, int toReorder, List<StockMovement> unpriced) implements TemplateInstance {}

    @CheckedTemplate(basePath = "maintenance")
    record ReorderList(Listing listing) implements TemplateInstance {}

    private final StockParts parts;
    private final StockCards cards;
    private final StockValues values;
    private final StoresPrints prints;
    private final Listings listings;
    private final Pages pages;
    private final Caller caller;

    StoresPage(
            StockParts parts,
            StockCards cards,
            StockValues values,
            StoresPrints prints,
            Listings listings,
            Pages pages,
            Caller caller) {
        this.parts = parts;
        this.cards = cards;
        this.values = values;
        this.prints = prints;
        this.listings = listings;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/stores")
    public Response list() {
        List<StockPart> all = parts.all();
        List<Column<StockPart>> columns = new ArrayList<>(List.of(
                name(),
                Column.figure("stores.inStock", StockPart::inStock),
                Column.text("stores.unit", StockPart::unit),
                Column.figure("stores.minimum", StockPart::minimum),
                Column.text("equipment.kind", StockPart::kind),
                Column.text(
                        "work.status",
                        part -> part.retired()
                                ? Text.of("stores.retired")
                                : part.orderedOn() != null
                                        ? Text.of("stores.ordered")
                                        : part.low() ? Text.of("stores.low") : null)));
        boolean seesMoney = caller.mayRead(ACCOUNTANT);
        if (seesMoney) {
            Map<Long, StockValues.PartValue> worth = new HashMap<>();
            Function<StockPart, StockValues.PartValue> of =
                    part -> worth.computeIfAbsent(part.number(), values::ofPart);
            columns.add(Column.figure("stores.unitCost", part -> of.apply(part).unitCost()));
            columns.add(Column.figure("stores.value", part -> of.apply(part).value()));
        }
        return listings.respond(
                "stores",
                all,
                columns,
                listing -> new StoreList(
                        listing,
                        (int) all.stream().filter(StockPart::low).count(),
                        seesMoney ? cards.unpriced() : List.of()));
    }

    @GET
    @Path("maintenance/stores/reorder")
    public Response reorder() {
        List<Column<StockPart>> columns = List.of(
                name(),
                Column.figure("stores.toOrder", StockPart::toOrder),
                Column.text("stores.unit", StockPart::unit),
                Column.figure("stores.inStock", StockPart::inStock),
                Column.figure("stores.minimum", StockPart::minimum),
                Column.figure("stores.leadDays", StockPart::leadDays),
                Column.text("stores.supplier", StockPart::supplier),
                Column.text("stores.orderedOn", StockPart::orderedOn));
        return listings.respond("reorder-list", parts.toReorder(), columns, ReorderList::new);
    }

    @GET
    @Path("maintenance/stores/reorder/pdf")
    public Response reorderPdf() {
        return Downloads.pdf("reorder-list", prints.reorderList());
    }

    private Column<StockPart> name() {
        return Column.link(
                "stores.part", StockPart::name, part -> pages.url("maintenance", "stores", "parts", part.number()));
    }
}
