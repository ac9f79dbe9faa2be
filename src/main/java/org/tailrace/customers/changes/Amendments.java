package org.tailrace.customers.changes;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.customers.OpenDays;
import org.tailrace.customers.Routes;
import org.tailrace.customers.SupplyChanged;
import org.tailrace.customers.TermsCheck;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Changes to an account that is open: who holds it, on what terms, and until when. */
@ApplicationScoped
public class Amendments {
    private final Sql sql;
    private final Customers customers;
    private final Routes routes;
    private final TermsCheck termsCheck;
    private final OpenDays openDays;
    private final Requests requests;
    private final AuditTrail audit;
    private final Event<SupplyChanged> changed;

    Amendments(
            Sql sql,
            Customers customers,
            Routes routes,
            TermsCheck termsCheck,
            OpenDays openDays,
            Requests requests,
            AuditTrail audit,
            Event<SupplyChanged> changed) {
        this.sql = sql;
        this.customers = customers;
        this.routes = routes;
        this.termsCheck = termsCheck;
        this.openDays = openDays;
        this.requests = requests;
        this.audit = audit;
        this.changed = changed;
    }

    /** Also for a closed account, whose holder may still owe money and have a new phone. */
    @Writes(CLERK)
    public Recorded<Customer> changeDetails(String account, @Valid DetailsChange change) {
        return requests.once(change.id(), List.of(account, change), Customer.class, () -> {
            Customer before = customers.get(account);
            CustomerDetails details = change.details();
            sql.execute(
                    """
                    update customer set name = ?, category = ?, phone = ?, address = ?, route_id = ?, walk_order = ?, node = ?,
                                        phase = ?, is_protected = ? where id = ?""",
                    details.name(),
                    details.categoryOrUsual(),
                    details.phone(),
                    details.address(),
                    details.route() == null ? null : routes.named(details.route()),
                    details.walkOrder(),
                    details.node(),
                    details.phase(),
                    details.mustBeProtected(),
                    before.id());
            Customer after = customers.get(account);
            recordChange("customers.name", before, after, Customer::name);
            recordChange("customers.category", before, after, Customer::category);
            recordChange("customers.phone", before, after, Customer::phone);
            recordChange("customers.address", before, after, Customer::address);
            recordChange("customers.route", before, after, Customer::route);
            recordChange("customers.walkOrder", before, after, Customer::walkOrder);
            recordChange("customers.node", before, after, Customer::node);
            recordChange("customers.phase", before, after, Customer::phase);
            recordChange(
                    "customers.protectedMark",
                    before,
                    after,
                    customer -> Text.of(customer.isProtected() ? "platform.yes" : "platform.no"));
            return after;
        });
    }

    /** For the network, which has checked the pole and the phase. */
    @Writes
    public Customer place(Customer before, String node, String phase) {
        sql.execute("update customer set node = ?, phase = ? where id = ?", node, phase, before.id());
        Customer after = customers.byId(before.id());
        recordChange("customers.node", before, after, Customer::node);
        recordChange("customers.phase", before, after, Customer::phase);
        return after;
    }

    /** Splits the supply at the date. Every later day takes the new terms, so the same date again mends a mistake. */
    @Writes(CLERK)
    public Recorded<Customer> changeTerms(String account, @Valid TermsChange change) {
        return requests.once(change.id(), List.of(account, change), Customer.class, () -> {
            Customer customer = customers.get(account);
            customer.requireOpen();
            LocalDate day = change.date();
            openDays.require(day);
            if (customer.endsOn() != null && day.isAfter(customer.endsOn())) {
                throw Refusal.invalid("customers.temporaryEnded", customer.endsOn())
                        .at("date");
            }
            Terms terms = termsCheck.agreed(change.terms(), day);
            if (customer.connectedOn() != null) {
                termsCheck.requireInForce("date", terms, day);
            }
            changed.fire(new SupplyChanged(customer, day, change.keepBills()));
            split(customer, day, terms);
            sql.execute("""
                    with changed as (update customer set tariff = ?, lamps = ?, rating_watts = ?, lifeline = ? where id = ? returning *)
                    update supply set (tariff, lamps, rating_watts, lifeline) = (c.tariff, c.lamps, c.rating_watts, c.lifeline)
                    from changed c where customer_id = c.id and first_day >= ?""", terms.tariff(), terms.lamps(), terms.ratingWatts(), terms.lifeline(), customer.id(), day);
            audit.record(
                    customer.subject(),
                    "customers.audit.terms",
                    day,
                    TermsCheck.summary(terms),
                    TermsCheck.summary(customer.terms()));
            return customers.get(account);
        });
    }

    /** A supply that is still connected runs on without a gap, even if its last day has passed. */
    @Writes(CLERK)
    public Recorded<Customer> extend(String account, @Valid SupplyExtension extension) {
        return requests.once(extension.id(), List.of(account, extension), Customer.class, () -> {
            Customer customer = customers.get(account);
            customer.requireOpen();
            LocalDate before = customer.endsOn();
            LocalDate after = extension.endsOn();
            if (before == null) {
                throw Refusal.conflict("customers.temporary.not");
            }
            if (extension.permanent() == (after != null)) {
                throw Refusal.invalid("customers.temporary.dayOrPermanent").at("endsOn");
            }
            if (after != null && !after.isAfter(before)) {
                throw Refusal.invalid("customers.temporary.notLater", before).at("endsOn");
            }
            sql.execute("update customer set ends_on = ? where id = ?", after, customer.id());
            if (customer.status() == CustomerStatus.CONNECTED) {
                changed.fire(new SupplyChanged(customer, before.plusDays(1), extension.keepBills()));
                sql.execute(
                        "update supply set last_day = ? where customer_id = ? and last_day = ?",
                        after,
                        customer.id(),
                        before);
            }
            audit.record(
                    customer.subject(),
                    after == null ? "customers.audit.permanent" : "customers.audit.extended",
                    after);
            return customers.get(account);
        });
    }

    /** Days that already have these terms stay whole, since a bill prices each part by itself. */
    private void split(Customer customer, LocalDate day, Terms terms) {
        sql.execute(
                """
                with whole as (
                    select * from supply where customer_id = ? and first_day < ? and coalesce(last_day, 'infinity') >= ?
                      and (tariff, lamps, rating_watts, lifeline) is distinct from (?, ?::integer, ?::integer, ?)),
                shortened as (
                    update supply s set last_day = ? from whole where s.customer_id = whole.customer_id and s.first_day = whole.first_day)
                insert into supply (customer_id, first_day, last_day, tariff, lamps, rating_watts, lifeline)
                select customer_id, ?, last_day, tariff, lamps, rating_watts, lifeline from whole""",
                customer.id(),
                day,
                day,
                terms.tariff(),
                terms.lamps(),
                terms.ratingWatts(),
                terms.lifeline(),
                day.minusDays(1),
                day);
    }

    private void recordChange(String label, Customer before, Customer after, SqlArray.Value<Customer> detail) {
        Object was = detail.of(before);
        Object is = detail.of(after);
        if (!Objects.equals(was, is)) {
            Text nothing = Text.of("customers.audit.nothing");
            audit.record(
                    after.subject(),
                    "customers.audit.changed",
                    Text.of(label),
                    requireNonNullElse(was, nothing),
                    requireNonNullElse(is, nothing));
        }
    }
}
