package org.tailrace.reports.statements;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customers;

/** Names the customers of journal entries. It reads them once, and only if an entry has one. */
public final class CustomerNames {
    private final Customers customers;
    private final Map<Long, String> names = new HashMap<>();

    public CustomerNames(Customers customers) {
        this.customers = customers;
    }

    public String after(String memo, @Nullable Long customerId) {
        if (customerId == null) {
            return memo;
        }
        if (names.isEmpty()) {
            customers.all().forEach(customer -> names.put(customer.id(), customer.account() + " " + customer.name()));
        }
        return memo + " · " + names.getOrDefault(customerId, "");
    }
}
