package org.tailrace.languages;

import jakarta.inject.Singleton;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Sql;

/** Numbers the changes to what papers are printed with. Call it from inside a service that writes. */
@Singleton
public class Editions {
    private final Sql sql;
    private final Caller caller;

    Editions(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** Requests that come after this one issue their papers in the new edition. */
    public int next() {
        return sql.one(
                "update scheme set print_edition = print_edition + 1 where id = ? returning print_edition",
                row -> row.integer("print_edition"),
                caller.scheme().id());
    }
}
