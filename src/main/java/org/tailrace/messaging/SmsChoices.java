package org.tailrace.messaging;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;

/** Lets a household opt out of texts, and in again. */
@ApplicationScoped
public class SmsChoices {
    /** What a household has asked for. */
    public record Wish(@NotNull SmsChoice wants) {}

    private final Customers customers;
    private final Outbox outbox;
    private final Sql sql;
    private final AuditTrail audit;

    SmsChoices(Customers customers, Outbox outbox, Sql sql, AuditTrail audit) {
        this.customers = customers;
        this.outbox = outbox;
        this.sql = sql;
        this.audit = audit;
    }

    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public SmsChoice of(Customer customer) {
        return sql.first(
                        "select choice from sms_choice where customer_id = ?",
                        row -> row.choice("choice", SmsChoice.class),
                        customer.id())
                .orElse(SmsChoice.EVERYTHING);
    }

    /** It holds for texts that are already waiting, too. */
    @Writes({CLERK, COLLECTOR})
    public Wish choose(String account, @Valid Wish wish) {
        Customer customer = customers.get(account);
        customers.requireOwnRoute(customer);
        if (of(customer) == wish.wants()) {
            return wish;
        }
        sql.execute("delete from sms_choice where customer_id = ?", customer.id());
        if (wish.wants() != SmsChoice.EVERYTHING) {
            sql.execute("insert into sms_choice (customer_id, choice) values (?, ?)", customer.id(), wish.wants());
            outbox.cancel(
                    "customer_id = ? and (? or topic is distinct from 'TOKEN')",
                    customer.id(),
                    wish.wants() == SmsChoice.NOTHING);
        }
        audit.record(customer.subject(), "messaging.audit.choice", wish.wants());
        return wish;
    }

    /** Those of these customers who have a phone, and want such a text. */
    List<Customer> willing(List<Customer> all, @Nullable SmsTopic topic) {
        return wanting(all.stream().filter(customer -> customer.phone() != null).toList(), topic);
    }

    List<Customer> wanting(List<Customer> all, @Nullable SmsTopic topic) {
        Set<Long> unwilling = new HashSet<>();
        sql.each(
                "select * from sms_choice where customer_id = any(?)",
                row -> {
                    if (!row.choice("choice", SmsChoice.class).allows(topic)) {
                        unwilling.add(row.number("customer_id"));
                    }
                },
                SqlArray.of("int8", all, Customer::id));
        return all.stream()
                .filter(customer -> !unwilling.contains(customer.id()))
                .toList();
    }
}
