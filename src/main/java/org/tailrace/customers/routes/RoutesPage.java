package org.tailrace.customers.routes;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerFilter;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Route;
import org.tailrace.customers.Routes;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.users.Users;

@Page
@Path(Page.SCHEME)
class RoutesPage {
    private static final String PLACE = "place-";

    @CheckedTemplate(basePath = "customers")
    record AddRoute(List<String> collectors) implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record RouteList(Listing listing, long withoutRoute) implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record RouteWalk(Route route, List<Stop> stops, List<String> collectors) implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record FillRoute(Route route, List<Choice> sources, String source, List<Choice> candidates)
            implements TemplateInstance {}

    /** A customer's place on the walk, and the name of the field that changes it. */
    public record Stop(int place, String field, Customer customer) {}

    private final Routes routes;
    private final RoutePlanning planning;
    private final Customers customers;
    private final Users users;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Messages messages;
    private final Caller caller;

    RoutesPage(
            Routes routes,
            RoutePlanning planning,
            Customers customers,
            Users users,
            Listings listings,
            Form form,
            Pages pages,
            Messages messages,
            Caller caller) {
        this.routes = routes;
        this.planning = planning;
        this.customers = customers;
        this.users = users;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.messages = messages;
        this.caller = caller;
    }

    @GET
    @Path("routes")
    public Response list() {
        Map<String, Long> sizes = customers.all().stream()
                .filter(customer -> customer.status().isOpen())
                .collect(Collectors.groupingBy(
                        customer -> requireNonNullElse(customer.route(), ""), Collectors.counting()));
        return listings.respond(
                "routes",
                routes.all(),
                List.of(
                        Column.link("customers.route", Route::name, route -> pages.url("routes", route.id())),
                        Column.text("customers.routes.collector", Route::collector),
                        Column.figure("customers.title", route -> sizes.getOrDefault(route.name(), 0L))),
                listing -> new RouteList(listing, sizes.getOrDefault("", 0L)));
    }

    @GET
    @Path("routes/new")
    public TemplateInstance adding() {
        caller.requireWrite(CLERK);
        return new AddRoute(users.withRole(COLLECTOR));
    }

    @POST
    @Path("routes/new")
    public Response add() {
        return form.submit(() -> saved(planning.add(form.as(RouteInput.class))), this::adding);
    }

    @GET
    @Path("routes/{route}")
    public TemplateInstance show(@RestPath long route) {
        Route found = planning.get(route);
        return new RouteWalk(
                found,
                stops(route),
                Stream.concat(users.withRole(COLLECTOR).stream(), Stream.ofNullable(found.collector()))
                        .distinct()
                        .toList());
    }

    @POST
    @Path("routes/{route}")
    public Response change(@RestPath long route) {
        return form.submit(() -> saved(planning.change(route, form.as(RouteInput.class))), () -> show(route));
    }

    @POST
    @Path("routes/{route}/walk")
    public Response order(@RestPath long route) {
        return form.submit(
                () -> saved(planning.order(route, asNumbered(form.as(RouteAccounts.class)))), () -> show(route));
    }

    @GET
    @Path("routes/{route}/customers")
    public TemplateInstance filling(@RestPath long route) {
        caller.requireWrite(CLERK);
        Route found = planning.get(route);
        List<Choice> sources = new ArrayList<>();
        sources.add(new Choice(CustomerFilter.NO_ROUTE, messages.get("customers.noRoute")));
        routes.all().stream()
                .filter(other -> other.id() != route)
                .forEach(other -> sources.add(new Choice(other.name(), other.name())));
        String source = pages.query("from").isEmpty() ? CustomerFilter.NO_ROUTE : pages.query("from");
        return new FillRoute(
                found,
                sources,
                source,
                customers.matching(CustomerFilter.of(source, "", ""), "", Integer.MAX_VALUE).stream()
                        .filter(customer -> customer.status().isOpen())
                        .sorted(Customer.WALKING_ORDER)
                        .map(customer -> new Choice(customer.account(), customer.account() + " · " + customer.name()))
                        .toList());
    }

    @POST
    @Path("routes/{route}/customers")
    public Response fill(@RestPath long route) {
        return form.submit(() -> saved(planning.take(route, form.as(RouteAccounts.class))), () -> filling(route));
    }

    private List<Stop> stops(long route) {
        List<Stop> stops = new ArrayList<>();
        planning.walk(route)
                .forEach(customer -> stops.add(new Stop(stops.size() + 1, PLACE + (stops.size() + 1), customer)));
        return stops;
    }

    /** Of two with one number, the one that was changed takes the place, and the other gives way. */
    private RouteAccounts asNumbered(RouteAccounts shown) {
        List<String> accounts = requireNonNullElse(shown.accounts(), List.of());
        return new RouteAccounts(
                shown.id(),
                IntStream.rangeClosed(1, accounts.size())
                        .boxed()
                        .sorted(Comparator.comparing(this::typedPlace)
                                .thenComparingInt(place -> typedPlace(place).compareTo(BigDecimal.valueOf(place))))
                        .map(place -> accounts.get(place - 1))
                        .toList());
    }

    private BigDecimal typedPlace(int shownAt) {
        String field = PLACE + shownAt;
        try {
            return form.text(field).isEmpty() ? BigDecimal.valueOf(shownAt) : Inputs.typedDecimal(form.text(field));
        } catch (Refusal refusal) {
            throw refusal.at(field);
        }
    }

    private Response saved(Recorded<Route> route) {
        return pages.done(pages.url("routes", route.result().id()), "customers.saved");
    }
}
