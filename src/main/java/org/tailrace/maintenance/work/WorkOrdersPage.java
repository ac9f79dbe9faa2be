package org.tailrace.maintenance.work;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

/** The list of work orders, and opening and changing one. */
@Page
@Path(Page.SCHEME)
class WorkOrdersPage {
    @CheckedTemplate(basePath = "maintenance")
    record WorkList(Listing listing, boolean all) implements TemplateInstance {}

    @CheckedTemplate(basePath = "maintenance")
    record WorkForm(
            @Nullable WorkOrder order,
            @Nullable String item,
            List<Choice> equipment,
            List<Priority> priorities,
            List<String> people)
            implements TemplateInstance {}

    private final WorkOrders orders;
    private final WorkDone done;
    private final Equipment equipment;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    WorkOrdersPage(
            WorkOrders orders,
            WorkDone done,
            Equipment equipment,
            Listings listings,
            Form form,
            Pages pages,
            Caller caller) {
        this.orders = orders;
        this.done = done;
        this.equipment = equipment;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/work")
    public Response list() {
        boolean all = !pages.query("all").isEmpty();
        List<WorkOrder> rows = all ? orders.all() : orders.unfinished();
        UnaryOperator<String> names = equipment.names(
                rows.stream().map(WorkOrder::equipment).filter(Objects::nonNull).collect(Collectors.toSet()));
        List<Column<WorkOrder>> columns = List.of(
                Column.figure("work.number", WorkOrder::number),
                Column.link("work.job", WorkOrder::title, this::url),
                Column.text(
                        "work.equipment", order -> order.equipment() == null ? null : names.apply(order.equipment())),
                Column.text("work.priority", WorkOrder::priority),
                Column.text("work.assignee", WorkOrder::assignee),
                Column.text("work.opened", WorkOrder::openedOn),
                Column.text("work.status", WorkOrder::status));
        return listings.respond("work-orders", rows, columns, listing -> new WorkList(listing, all));
    }

    @GET
    @Path("maintenance/work/new")
    public TemplateInstance blank() {
        String item = pages.query("equipment");
        return page(null, item.isEmpty() ? null : item);
    }

    @POST
    @Path("maintenance/work/new")
    public Response open() {
        return form.submit(
                () -> pages.done(
                        url(orders.open(form.as(NewWorkOrder.class), null).result()), "work.openedDone"),
                this::blank);
    }

    @GET
    @Path("maintenance/work/{number}/edit")
    public TemplateInstance edit(@RestPath long number) {
        WorkOrder order = orders.get(number);
        return page(order, order.equipment());
    }

    @POST
    @Path("maintenance/work/{number}/edit")
    public Response change(@RestPath long number) {
        return form.submit(
                () -> pages.done(url(orders.change(number, form.as(NewWorkOrder.class))), "equipment.saved"),
                () -> edit(number));
    }

    private TemplateInstance page(@Nullable WorkOrder order, @Nullable String item) {
        caller.requireWrite(TECHNICIAN);
        List<String> people = Stream.concat(
                        done.people().stream(), Stream.ofNullable(order == null ? null : order.assignee()))
                .distinct()
                .toList();
        return new WorkForm(order, item, equipment.choices(item), List.of(Priority.values()), people);
    }

    private String url(WorkOrder order) {
        return pages.url("maintenance", "work", order.number());
    }
}
