package org.tailrace.maintenance.equipment;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

@Page
@Path(Page.SCHEME)
class EquipmentPage {
    @CheckedTemplate(basePath = "maintenance")
    record EquipmentList(Listing listing, List<EquipmentKind> kinds, String kind) implements TemplateInstance {}

    @CheckedTemplate(basePath = "maintenance")
    record ItemForm(
            @Nullable Item item, ItemDetails details, boolean own, List<EquipmentKind> kinds, List<Choice> assets)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "maintenance")
    record LabelsForm(@Nullable Item item, List<EquipmentKind> kinds, String address, boolean onlyHere)
            implements TemplateInstance {}

    private static final List<EquipmentKind> KINDS = List.of(EquipmentKind.values());

    private final Equipment equipment;
    private final EquipmentPapers papers;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    EquipmentPage(
            Equipment equipment, EquipmentPapers papers, Listings listings, Form form, Pages pages, Caller caller) {
        this.equipment = equipment;
        this.papers = papers;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/equipment")
    public Response list() {
        String kind = pages.query("kind");
        List<Column<Item>> columns = List.of(
                Column.link(
                        "equipment.item",
                        item -> item.details().retired() ? Text.of("equipment.retiredName", item.name()) : item.name(),
                        this::url),
                Column.text("equipment.kind", Item::kind),
                Column.text("equipment.tag", Item::tag),
                Column.text("equipment.place", item -> item.details().place()));
        return listings.respond(
                "equipment",
                equipment.all().stream()
                        .filter(item -> kind.isEmpty() || item.kind().name().equalsIgnoreCase(kind))
                        .toList(),
                columns,
                listing -> new EquipmentList(listing, KINDS, kind));
    }

    @GET
    @Path("maintenance/equipment/new")
    public TemplateInstance blank() {
        caller.requireWrite(TECHNICIAN, ACCOUNTANT);
        return new ItemForm(null, ItemDetails.NONE, true, KINDS, equipment.assetChoices());
    }

    @POST
    @Path("maintenance/equipment/new")
    public Response add() {
        return form.submit(() -> saved(equipment.add(form.as(ItemDetails.class)).result()), this::blank);
    }

    @GET
    @Path("maintenance/equipment/{tag}/edit")
    public TemplateInstance edit(@RestPath String tag) {
        caller.requireWrite(TECHNICIAN, ACCOUNTANT);
        Item item = equipment.get(tag);
        return new ItemForm(item, item.details(), item.shared() == null, KINDS, equipment.assetChoices());
    }

    @POST
    @Path("maintenance/equipment/{tag}/edit")
    public Response change(@RestPath String tag) {
        return form.submit(() -> saved(equipment.change(tag, form.as(ItemDetails.class))), () -> edit(tag));
    }

    @GET
    @Path("maintenance/equipment/labels")
    public TemplateInstance labels(@Context UriInfo here) {
        String tag = pages.query("tag");
        URI base = here.getBaseUri();
        return new LabelsForm(
                tag.isEmpty() ? null : equipment.get(tag),
                KINDS,
                base.toString().replaceFirst("/$", ""),
                base.getAuthority().matches("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?"));
    }

    @POST
    @Path("maintenance/equipment/labels")
    public Response print(@Context UriInfo here) {
        String tag = pages.query("tag");
        String kind = form.text("kind");
        return form.submit(
                () -> Downloads.pdf(
                        "labels",
                        papers.labels(tag.isEmpty() ? null : tag, kind.isEmpty() ? null : kind, form.text("address"))),
                () -> labels(here));
    }

    private Response saved(Item item) {
        return pages.done(url(item), "equipment.saved");
    }

    private String url(Item item) {
        return pages.url("maintenance", "equipment", item.tag());
    }
}
