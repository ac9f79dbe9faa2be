package org.tailrace.household;

import static org.tailrace.platform.access.Role.CLERK;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.PaperLinks;
import org.tailrace.languages.Editions;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;

/** Keeps the history from which links are worked out. But for {@link #isDecided}, call it from inside a service. */
@Singleton
class LinkStore implements PaperLinks {
    private final Sql sql;
    private final Editions editions;
    private final Caller caller;

    LinkStore(Sql sql, Editions editions, Caller caller) {
        this.sql = sql;
        this.editions = editions;
        this.caller = caller;
    }

    @Override
    public LinkBook load() {
        NavigableMap<Integer, String> addresses = new TreeMap<>();
        sql.each(
                "select edition, coalesce(address, '') as address from household_address",
                row -> addresses.put(row.integer("edition"), row.text("address")));
        Map<Long, NavigableSet<Integer>> revoked = new HashMap<>();
        sql.each(
                "select edition, coalesce(customer_id, ?) as whose from link_revocation",
                row -> revoked.computeIfAbsent(row.number("whose"), first -> new TreeSet<>())
                        .add(row.integer("edition")),
                LinkBook.EVERYONE);
        String key = sql.first("select secret from household_key", row -> row.text("secret"))
                .orElse("");
        return new LinkBook(caller.scheme().code(), key, addresses, revoked);
    }

    @Override
    @Reads(CLERK)
    public boolean isDecided() {
        return sql.first("select edition from household_address limit 1", row -> row.integer("edition"))
                .isPresent();
    }

    void setAddress(@Nullable String address) {
        sql.execute("insert into household_key (secret) values (?) on conflict do nothing", Secrets.token());
        sql.execute("insert into household_address (edition, address) values (?, ?)", editions.next(), address);
    }

    /** @param customerId null for everyone */
    void revoke(@Nullable Long customerId) {
        sql.execute(
                "insert into link_revocation (edition, customer_id) values (?, ?::bigint)",
                editions.next(),
                customerId);
    }
}
