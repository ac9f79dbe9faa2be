package org.tailrace.customers;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;

/** The scheme's routes. */
@ApplicationScoped
public class Routes {
    private final Sql sql;
    private final Caller caller;

    Routes(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** By name. Someone who is only a collector gets just their own. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Route> all() {
        return sql.list(
                "select * from route where ? or collector = ? order by lower(name)",
                row -> new Route(row.number("id"), row.text("name"), row.textOrNull("collector")),
                caller.mayRead(CLERK, TECHNICIAN, ACCOUNTANT),
                caller.actor().person());
    }

    /** The id of the route with this name, which is made if there is none. */
    @Writes
    public long named(String name) {
        return sql.first("select id from route where lower(name) = lower(?)", row -> row.number("id"), name)
                .orElseGet(() -> {
                    long id = sql.next("route", "id");
                    sql.execute("insert into route (id, name) values (?, ?)", id, name);
                    return id;
                });
    }
}
