package org.tailrace.network.study;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.network.Networks;
import org.tailrace.network.Wiring;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

@Page
@Path(Page.SCHEME)
class PlacementPage {
    @CheckedTemplate(basePath = "network")
    record PlaceForm(Customer customer, List<String> nodes, List<String> phases, boolean hasOwnDrop)
            implements TemplateInstance {}

    private final Placements placements;
    private final Networks networks;
    private final Customers customers;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    PlacementPage(
            Placements placements, Networks networks, Customers customers, Form form, Pages pages, Caller caller) {
        this.placements = placements;
        this.networks = networks;
        this.customers = customers;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("customers/{account}/place")
    public TemplateInstance show(@RestPath String account) {
        caller.requireWrite(CLERK, TECHNICIAN);
        Wiring wiring = networks.get();
        return new PlaceForm(
                customers.get(account),
                wiring.nodesByName(),
                List.of("A", "B", "C", "ABC"),
                wiring.drop(account).isPresent());
    }

    @POST
    @Path("customers/{account}/place")
    public Response save(@RestPath String account) {
        return form.submit(
                () -> {
                    Customer placed = placements.place(account, form.as(Placements.Place.class));
                    return pages.done(
                            pages.url("customers", placed.account()),
                            "network.place.at",
                            placed.node(),
                            placed.phase());
                },
                () -> show(account));
    }
}
