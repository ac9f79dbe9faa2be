package org.tailrace.customers;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.tailrace.calc.billing.Supply;
import org.tailrace.calc.rating.Terms;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Refusal;

/** Finds customers. Someone who is only a collector finds just those on their own routes. */
@ApplicationScoped
public class Customers {
    private static final String SELECT =
            "select c.*, r.name as route from customer c left join route r on r.scheme_id = c.scheme_id and r.id = c.route_id ";

    private final Sql sql;
    private final Caller caller;

    Customers(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public Customer get(String account) {
        return find(account).orElseThrow(() -> Refusal.notFound("customers.unknown", account));
    }

    /** The account's case does not matter. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public Optional<Customer> find(String account) {
        Optional<Customer> found =
                sql.first(SELECT + "where account_key = ?", Customers::customer, Customer.key(account));
        if (isOnlyCollector()) {
            found.ifPresent(this::requireOwnRoute);
        }
        return found;
    }

    @Reads
    public Customer byId(long id) {
        return sql.one(SELECT + "where c.id = ?", Customers::customer, id);
    }

    /** Those of these accounts that exist. */
    @Reads
    public List<Customer> withAccounts(Collection<String> accounts) {
        return sql.list(
                SELECT + "where account_key = any(?)",
                Customers::customer,
                SqlArray.of("text", accounts, Customer::key));
    }

    /** By account. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Customer> all() {
        return sql.list(
                SELECT + "where (not ? or r.collector = ?) order by account_key",
                Customers::customer,
                isOnlyCollector(),
                caller.actor().person());
    }

    /** By account, from the one that follows {@code after}. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Customer> matching(CustomerFilter filter, String after, int most) {
        return sql.list(
                SELECT + """
                where account_key > ? and (not ? or r.collector = ?)
                  and lower(?) in ('', lower(coalesce(r.name, ?)))
                  and status = coalesce(?, status)
                  and (not ? or status = 'CONNECTED' and ends_on < ?)
                  and strpos(lower(concat_ws(' ', account, c.name, phone)), lower(?)) > 0
                order by account_key limit ?""",
                Customers::customer,
                Customer.key(after),
                isOnlyCollector(),
                caller.actor().person(),
                filter.route(),
                CustomerFilter.NO_ROUTE,
                filter.status(),
                filter.pastEnd(),
                caller.today(),
                filter.words(),
                most);
    }

    /** How much of the connection charges each of the customer's bills takes. */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public BigDecimal instalment(Customer customer) {
        return sql.one("select instalment from customer where id = ?", row -> row.decimal("instalment"), customer.id());
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public int count() {
        return sql.one("select count(*) from customer", row -> row.integer("count"));
    }

    /** For work that a collector may do on their own routes and a clerk anywhere, such as reading and taking cash. */
    @Reads(COLLECTOR)
    public void requireOwnRoute(Customer customer) {
        if (!caller.mayWrite(CLERK)
                && !sql.exists(
                        "select from route where name = ? and collector = ?",
                        customer.route(),
                        caller.actor().person())) {
            throw Refusal.forbidden("customers.notOnRoute", customer.account());
        }
    }

    /** The next customers by id, with their days of supply, in two queries. */
    @Reads
    public List<SuppliedAccount> suppliedAfter(long id, int most) {
        List<SuppliedAccount> accounts = sql.list(
                SELECT + "where c.id > ? and c.id <= ? order by c.id",
                row -> new SuppliedAccount(customer(row), new ArrayList<>(), row.decimal("instalment")),
                id,
                id + most);
        // Ids have no gaps, so a customer's place in the list follows from the id.
        sql.each(
                "select * from supply where customer_id > ? and customer_id <= ? order by customer_id, first_day",
                row -> accounts.get((int) (row.number("customer_id") - id - 1))
                        .supplies()
                        .add(new Supply(row.date("first_day"), row.dateOrNull("last_day"), terms(row))),
                id,
                id + most);
        return accounts;
    }

    private boolean isOnlyCollector() {
        return !caller.mayRead(CLERK, TECHNICIAN, ACCOUNTANT);
    }

    private static Customer customer(Row row) {
        return new Customer(
                row.number("id"),
                row.text("account"),
                row.text("name"),
                row.choice("category", Category.class),
                row.textOrNull("phone"),
                row.textOrNull("address"),
                row.textOrNull("route"),
                row.integerOrNull("walk_order"),
                row.textOrNull("node"),
                row.textOrNull("phase"),
                row.flag("is_protected"),
                row.choice("status", CustomerStatus.class),
                terms(row),
                row.dateOrNull("connected_on"),
                row.dateOrNull("ends_on"),
                row.dateOrNull("closed_on"),
                row.textOrNull("language"));
    }

    private static Terms terms(Row row) {
        return new Terms(
                row.text("tariff"),
                row.integerOrNull("lamps"),
                row.integerOrNull("rating_watts"),
                row.flag("lifeline"));
    }
}
