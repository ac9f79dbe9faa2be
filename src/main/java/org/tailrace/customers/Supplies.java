package org.tailrace.customers;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.hibernate.Session;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Turns supplies off and on. Days without supply are not charged. */
@ApplicationScoped
public class Supplies {
    private final Session session;
    private final Sql sql;
    private final Customers customers;
    private final CustomerSettings settings;
    private final OpenDays openDays;
    private final Requests requests;
    private final Ledger ledger;
    private final AuditTrail audit;
    private final Event<Disconnected> disconnected;
    private final Messages messages;
    private final Caller caller;
    private final Event<SupplyChanged> changed;

    Supplies(
            Session session,
            Sql sql,
            Customers customers,
            CustomerSettings settings,
            OpenDays openDays,
            Requests requests,
            Ledger ledger,
            AuditTrail audit,
            Event<Disconnected> disconnected,
            Messages messages,
            Caller caller,
            Event<SupplyChanged> changed) {
        this.session = session;
        this.sql = sql;
        this.customers = customers;
        this.settings = settings;
        this.openDays = openDays;
        this.requests = requests;
        this.ledger = ledger;
        this.audit = audit;
        this.disconnected = disconnected;
        this.messages = messages;
        this.caller = caller;
        this.changed = changed;
    }

    @Writes(CLERK)
    public Recorded<Customer> disconnect(String account, @Valid Disconnection cut) {
        return requests.once(cut.id(), List.of(account, cut), Customer.class, () -> {
            Customer customer = customers.get(account);
            if (customer.isProtected() && cut.cause() == Disconnection.Cause.DEBT) {
                throw Refusal.conflict("customers.protected", customer.name());
            }
            entity(customer).become(CustomerStatus.DISCONNECTED, CustomerStatus.CONNECTED);
            openDays.require(cut.date());
            stop(customer, cut.date());
            changed.fire(new SupplyChanged(customer, cut.date().plusDays(1), cut.keepBills()));
            audit.record(customer.subject(), "customers.audit.disconnected", cut.date(), cut.cause(), cut.remark());
            disconnected.fire(new Disconnected(customer.id(), cut.date(), cut.cause()));
            return customers.get(account);
        });
    }

    @Writes(CLERK)
    public Recorded<Customer> reconnect(String account, @Valid Reconnection back) {
        return requests.once(back.id(), List.of(account, back), Customer.class, () -> {
            Customer customer = customers.get(account);
            entity(customer).become(CustomerStatus.CONNECTED, CustomerStatus.DISCONNECTED);
            changed.fire(new SupplyChanged(customer, start(customer, back.date()), back.keepBills()));
            BigDecimal fee = caller.scheme()
                    .money("fee", requireNonNullElse(back.fee(), settings.get().reconnectionFee()));
            if (fee.signum() > 0) {
                ledger.post(NewEntry.of(
                        back.date(),
                        new Voucher("charge", customer.account(), messages.get("customers.memo.reconnection")),
                        List.of(
                                Posting.debit(StandardAccount.RECEIVABLE, fee).forCustomer(customer.id()),
                                Posting.credit(StandardAccount.CONNECTION_FEES, fee))));
            }
            audit.record(customer.subject(), "customers.audit.reconnected", back.date());
            return customers.get(account);
        });
    }

    /** The first day of supply. The caller has moved the account to connected, and adds to the audit trail. */
    @Writes
    public void begin(Customer customer, LocalDate day) {
        start(customer, day);
        sql.execute("update customer set connected_on = ? where id = ?", day, customer.id());
    }

    /** Ends the supply for good. Billing calls this as part of closing an account. */
    @Writes
    public void end(Customer customer, LocalDate lastDay) {
        entity(customer).close(lastDay);
        stop(customer, lastDay);
    }

    /** Returns the first day that this adds: a supply cut on the same day already has that one. */
    private LocalDate start(Customer customer, LocalDate day) {
        openDays.require(day);
        LocalDate suppliedUntil = sql.one(
                        "select max(last_day) as day from supply where customer_id = ?",
                        row -> Optional.ofNullable(row.dateOrNull("day")),
                        customer.id())
                .orElse(LocalDate.MIN);
        if (day.isBefore(suppliedUntil)) {
            throw Refusal.invalid("customers.beforeLastChange", suppliedUntil).at("date");
        }
        LocalDate first = day.equals(suppliedUntil) ? day.plusDays(1) : day;
        if (customer.endsOn() != null && first.isAfter(customer.endsOn())) {
            throw Refusal.invalid("customers.temporaryEnded", customer.endsOn()).at("date");
        }
        sql.execute("""
                insert into supply (customer_id, first_day, last_day, tariff, lamps, rating_watts, lifeline)
                select id, ?, ends_on, tariff, lamps, rating_watts, lifeline from customer where id = ?""", first, customer.id());
        return first;
    }

    private void stop(Customer customer, LocalDate day) {
        caller.requirePast("date", day);
        // A supply that was to begin later than today never begins.
        sql.execute("delete from supply where customer_id = ? and first_day > ?", customer.id(), caller.today());
        sql.first(
                        "select first_day from supply where customer_id = ? and first_day > ?::date + 1",
                        row -> row.date("first_day"),
                        customer.id(),
                        day)
                .ifPresent(later -> {
                    throw Refusal.invalid("customers.beforeLastChange", later).at("date");
                });
        sql.execute("delete from supply where customer_id = ? and first_day > ?", customer.id(), day);
        sql.execute(
                "update supply set last_day = ? where customer_id = ? and coalesce(last_day, 'infinity') > ?",
                day,
                customer.id(),
                day);
    }

    private CustomerEntity entity(Customer customer) {
        return session.find(CustomerEntity.class, customer.id());
    }
}
