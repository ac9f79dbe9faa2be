package org.tailrace.customers;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;

/** The scheme's routes. */
@ApplicationScoped
public class Routes {
    private final Sql sql;

    Routes(Sql sql) {
        this.sql = sql;
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Route> all() {
        return sql.list(
                "select * from route order by lower(name)",
                row -> new Route(row.number("id"), row.text("name"), row.textOrNull("collector")));
    }

    /** The id of the route with this name, which is made if there is none. */
    long named(String name) {
        return sql.first("select id from route where lower(name) = lower(?)", row -> row.number("id"), name)
                .orElseGet(() -> {
                    long id = sql.next("route", "id");
                    sql.execute("insert into route (id, name) values (?, ?)", id, name);
                    return id;
                });
    }
}
