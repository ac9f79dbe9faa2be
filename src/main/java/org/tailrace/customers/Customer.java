package org.tailrace.customers;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.rating.Terms;
import org.tailrace.platform.text.Refusal;

/**
 * An account and who holds it. What they owe is in the ledger.
 *
 * @param id for other features; people know the account
 * @param endsOn the last day of a temporary supply
 * @param language the household's own, if it is not the scheme's
 */
public record Customer(
        long id,
        String account,
        String name,
        Category category,
        @Nullable String phone,
        @Nullable String address,
        @Nullable String route,
        @Nullable Integer walkOrder,
        @Nullable String node,
        @Nullable String phase,
        boolean isProtected,
        CustomerStatus status,
        Terms terms,
        @Nullable LocalDate connectedOn,
        @Nullable LocalDate endsOn,
        @Nullable LocalDate closedOn,
        @Nullable String language) {

    /** By route, then as the route is walked. */
    public static final Comparator<Customer> WALKING_ORDER = Comparator.comparing(
                    Customer::route, Comparator.nullsLast(String.CASE_INSENSITIVE_ORDER))
            .thenComparing(Customer::walkOrder, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Customer::account);

    /** The subject of its events in the audit trail. */
    public String subject() {
        return "account:" + account;
    }

    /** Whether a temporary supply is still connected after its last day. */
    public boolean isPastEnd(LocalDate today) {
        return status == CustomerStatus.CONNECTED && endsOn != null && endsOn.isBefore(today);
    }

    /** Refuses an account that was declined or closed. */
    public void requireOpen() {
        if (!status.isOpen()) {
            throw Refusal.conflict("customers.wrongStatus", status);
        }
    }

    /** What makes two spellings the same account. */
    public static String key(String account) {
        return account.toUpperCase(Locale.ROOT);
    }
}
