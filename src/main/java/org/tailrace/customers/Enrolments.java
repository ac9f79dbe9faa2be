package org.tailrace.customers;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.rating.Terms;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Brings customers into the scheme. */
@ApplicationScoped
public class Enrolments {
    private static final int LONGEST_ACCOUNT = 40;

    private final Session session;
    private final Sql sql;
    private final Routes routes;
    private final Ledger ledger;
    private final Messages messages;
    private final Caller caller;

    Enrolments(Session session, Sql sql, Routes routes, Ledger ledger, Messages messages, Caller caller) {
        this.session = session;
        this.sql = sql;
        this.routes = routes;
        this.ledger = ledger;
        this.messages = messages;
        this.caller = caller;
    }

    /** One more than the highest number in the scheme's commonest pattern, with its zeros: ID0099 gives ID0100. */
    @Reads(CLERK)
    public String nextAccount() {
        return sql.first("""
                select min(left(account, -length(digits))) as prefix, max(digits::numeric) + 1 as next, max(length(digits)) as width
                from customer, substring(account from '[0-9]+$') digits where digits is not null
                group by left(account_key, -length(digits)) order by count(*) desc, prefix limit 1""", row -> {
                    String digits = row.decimal("next").toPlainString();
                    return row.text("prefix")
                            + "0".repeat(Math.max(0, row.integer("width") - digits.length()))
                            + digits;
                })
                .orElse("0001");
    }

    /** Refuses, at that field, an account that is badly formed or that anyone has ever had. */
    @Reads(CLERK)
    public void requireFree(String field, String account) {
        // Without a letter or digit it could be "..", which no address can hold.
        if (account.length() > LONGEST_ACCOUNT
                || !account.equals(account.strip())
                || account.chars().anyMatch(Character::isISOControl)
                || account.codePoints().noneMatch(Character::isLetterOrDigit)) {
            throw Refusal.invalid("customers.account.shape", LONGEST_ACCOUNT).at(field);
        }
        sql.first("select name from customer where account_key = ?", row -> row.text("name"), Customer.key(account))
                .ifPresent(holder -> {
                    throw Refusal.conflict("customers.account.taken", account, holder, nextAccount())
                            .at(field);
                });
    }

    /** Adds an applicant, and returns their id. The caller has checked them, and adds to the audit trail. */
    @Writes
    public long register(String account, CustomerDetails details, Terms terms, @Nullable LocalDate endsOn) {
        ExistingCustomer applicant =
                new ExistingCustomer(account, details, terms, null, BigDecimal.ZERO, BigDecimal.ZERO);
        long id = insert(CustomerStatus.APPLIED, List.of(applicant));
        sql.execute("update customer set connected_on = null, ends_on = ? where id = ?", endsOn, id);
        return id;
    }

    /** Takes a step of the enrolment, or refuses if the account does not stand where that step begins. */
    @Writes
    public void move(Customer customer, CustomerStatus from, CustomerStatus to) {
        session.find(CustomerEntity.class, customer.id()).become(to, from);
    }

    /**
     * Adds customers who are already connected, in a few statements however many they are. The caller has checked
     * them, spells each tariff's code as the tariff does, and adds to the audit trail. Unknown routes are made.
     *
     * @return the first customer's id; the others follow it in order
     */
    @Writes
    public long takeOver(List<ExistingCustomer> customers) {
        long firstId = insert(CustomerStatus.CONNECTED, customers);
        sql.grown(firstId, customers.size(), "customer");
        sql.execute("""
                insert into supply (customer_id, first_day, tariff, lamps, rating_watts, lifeline)
                select id, connected_on, tariff, lamps, rating_watts, lifeline from customer where id between ? and ?""", firstId, firstId + customers.size());
        postOpeningBalances(firstId, customers);
        return firstId;
    }

    private long insert(CustomerStatus status, List<ExistingCustomer> customers) {
        long firstId = sql.next("customer", "id");
        List<Long> ids =
                LongStream.range(firstId, firstId + customers.size()).boxed().toList();
        Map<String, Long> routeIds = new HashMap<>();
        LocalDate booksStart = caller.scheme().booksStart().first();
        sql.execute(
                """
                insert into customer (status, id, account, account_key, name, category, phone, address, route_id, walk_order, node, phase,
                                      is_protected, tariff, lamps, rating_watts, lifeline, connected_on)
                select ?, * from unnest(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                status,
                SqlArray.ofIds(ids),
                SqlArray.of("text", customers, ExistingCustomer::account),
                SqlArray.of("text", customers, customer -> Customer.key(customer.account())),
                SqlArray.of("text", customers, customer -> customer.details().name()),
                SqlArray.of("text", customers, customer -> customer.details().categoryOrUsual()),
                SqlArray.of("text", customers, customer -> customer.details().phone()),
                SqlArray.of("text", customers, customer -> customer.details().address()),
                SqlArray.of(
                        "int8",
                        customers,
                        customer -> Optional.ofNullable(customer.details().route())
                                .map(name -> routeIds.computeIfAbsent(name, routes::named))
                                .orElse(null)),
                SqlArray.of("int4", customers, customer -> customer.details().walkOrder()),
                SqlArray.of("text", customers, customer -> customer.details().node()),
                SqlArray.of("text", customers, customer -> customer.details().phase()),
                SqlArray.of("bool", customers, customer -> customer.details().mustBeProtected()),
                SqlArray.of("text", customers, customer -> customer.terms().tariff()),
                SqlArray.of("int4", customers, customer -> customer.terms().lamps()),
                SqlArray.of("int4", customers, customer -> customer.terms().ratingWatts()),
                SqlArray.of("bool", customers, customer -> customer.terms().lifeline()),
                SqlArray.of("date", customers, customer -> requireNonNullElse(customer.connectedOn(), booksStart)));
        return firstId;
    }

    /** Gives customers, by id, the contact and place details that they lack. The caller adds to the audit trail. */
    @Writes
    public void fillIn(Map<Long, CustomerDetails> details) {
        Map<String, Long> routeIds = new HashMap<>();
        sql.execute(
                """
                update customer c set phone = coalesce(c.phone, d.phone), address = coalesce(c.address, d.address),
                    route_id = coalesce(c.route_id, d.route_id), walk_order = coalesce(c.walk_order, d.walk_order),
                    node = coalesce(c.node, d.node), phase = coalesce(c.phase, d.phase)
                from unnest(?, ?, ?, ?, ?, ?, ?) as d (id, phone, address, route_id, walk_order, node, phase) where c.id = d.id""",
                SqlArray.ofIds(details.keySet()),
                SqlArray.of("text", details.values(), CustomerDetails::phone),
                SqlArray.of("text", details.values(), CustomerDetails::address),
                SqlArray.of(
                        "int8",
                        details.values(),
                        given -> Optional.ofNullable(given.route())
                                .map(name -> routeIds.computeIfAbsent(name, routes::named))
                                .orElse(null)),
                SqlArray.of("int4", details.values(), CustomerDetails::walkOrder),
                SqlArray.of("text", details.values(), CustomerDetails::node),
                SqlArray.of("text", details.values(), CustomerDetails::phase));
    }

    private void postOpeningBalances(long firstId, List<ExistingCustomer> customers) {
        LocalDate date = ledger.openDate(caller.scheme().booksStart().first());
        String memo = messages.get("customers.memo.opening");
        List<NewEntry> entries = new ArrayList<>();
        long id = firstId;
        for (ExistingCustomer customer : customers) {
            entries.add(NewEntry.of(
                    date,
                    new Voucher("opening", customer.account(), memo),
                    List.of(
                            Posting.debit(StandardAccount.RECEIVABLE, customer.openingBalance())
                                    .forCustomer(id),
                            Posting.credit(StandardAccount.DEPOSITS, customer.deposit())
                                    .forCustomer(id),
                            Posting.credit(
                                    StandardAccount.OPENING_BALANCES,
                                    customer.openingBalance().subtract(customer.deposit())))));
            id++;
        }
        entries.removeIf(NewEntry::isEmpty);
        if (!entries.isEmpty()) {
            ledger.postAll(entries);
        }
    }
}
