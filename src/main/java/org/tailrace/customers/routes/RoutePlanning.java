package org.tailrace.customers.routes;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerFilter;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Route;
import org.tailrace.customers.Routes;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.users.Users;

/** Makes routes, gives them to collectors, and puts customers on them in walking order. */
@ApplicationScoped
public class RoutePlanning {
    private final Sql sql;
    private final Routes routes;
    private final Customers customers;
    private final Users users;
    private final Requests requests;
    private final AuditTrail audit;

    RoutePlanning(Sql sql, Routes routes, Customers customers, Users users, Requests requests, AuditTrail audit) {
        this.sql = sql;
        this.routes = routes;
        this.customers = customers;
        this.users = users;
        this.requests = requests;
        this.audit = audit;
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public Route get(long id) {
        return routes.all().stream()
                .filter(route -> route.id() == id)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("customers.routes.unknown"));
    }

    /** Those who are visited, in walking order. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Customer> walk(long id) {
        return customers.matching(CustomerFilter.of(get(id).name(), "", ""), "", Integer.MAX_VALUE).stream()
                .filter(customer -> customer.status().isOpen())
                .sorted(Customer.WALKING_ORDER)
                .toList();
    }

    @Writes(CLERK)
    public Recorded<Route> add(@Valid RouteInput input) {
        return requests.once(input.id(), input, Route.class, () -> {
            requireFreeName(input.name(), 0);
            return save(get(routes.named(input.name())), input);
        });
    }

    @Writes(CLERK)
    public Recorded<Route> change(long id, @Valid RouteInput input) {
        return requests.once(input.id(), List.of(id, input), Route.class, () -> {
            Route route = get(id);
            requireFreeName(input.name(), id);
            return save(route, input);
        });
    }

    /** Moves customers from wherever they are to the end of this route. */
    @Writes(CLERK)
    public Recorded<Route> take(long id, @Valid RouteAccounts wanted) {
        return requests.once(wanted.id(), List.of("take", id, wanted), Route.class, () -> {
            Route route = get(id);
            List<Customer> arriving = named(wanted).stream()
                    .filter(customer -> !route.name().equals(customer.route()))
                    .toList();
            place(route, Stream.concat(walk(id).stream(), arriving.stream()));
            arriving.forEach(customer -> audit.record(customer.subject(), "customers.audit.moved", route.name()));
            return route;
        });
    }

    /** Those of the route who are not named follow, in the order that they had. */
    @Writes(CLERK)
    public Recorded<Route> order(long id, @Valid RouteAccounts wanted) {
        return requests.once(wanted.id(), List.of("order", id, wanted), Route.class, () -> {
            Route route = get(id);
            List<Customer> first = named(wanted);
            for (Customer customer : first) {
                if (!route.name().equals(customer.route())) {
                    throw Refusal.invalid("customers.routes.notOnIt", customer.account(), route.name())
                            .at("accounts");
                }
            }
            place(route, Stream.concat(first.stream(), walk(id).stream()));
            audit.record("route:" + id, "customers.audit.walkOrdered", route.name());
            return route;
        });
    }

    private Route save(Route route, RouteInput input) {
        String given = requireNonNullElse(input.collector(), "");
        // Someone who has since lost the role does not stop the route from being renamed.
        if (!given.isEmpty()
                && !given.equals(route.collector())
                && !users.withRole(COLLECTOR).contains(given)) {
            throw Refusal.invalid("customers.routes.notCollector", given).at("collector");
        }
        sql.execute(
                "update route set name = ?, collector = nullif(?, '') where id = ?", input.name(), given, route.id());
        audit.record(
                "route:" + route.id(),
                "customers.audit.route",
                input.name(),
                given.isEmpty() ? Text.of("customers.routes.nobody") : given);
        return get(route.id());
    }

    private void requireFreeName(String name, long ownId) {
        if (sql.exists("select from route where lower(name) = lower(?) and id <> ?", name, ownId)) {
            throw Refusal.conflict("customers.routes.taken", name).at("name");
        }
    }

    private List<Customer> named(RouteAccounts wanted) {
        Map<String, Customer> found = customers.withAccounts(wanted.accounts()).stream()
                .collect(Collectors.toMap(customer -> Customer.key(customer.account()), customer -> customer));
        return wanted.accounts().stream()
                .map(account -> Optional.ofNullable(found.get(Customer.key(account)))
                        .orElseThrow(() ->
                                Refusal.invalid("customers.unknown", account).at("accounts")))
                .distinct()
                .toList();
    }

    private void place(Route route, Stream<Customer> inOrder) {
        sql.execute(
                """
                update customer set route_id = ?, walk_order = walk.place
                from unnest(?) with ordinality walk (id, place) where customer.id = walk.id""",
                route.id(),
                SqlArray.ofIds(inOrder.map(Customer::id).distinct().toList()));
    }
}
