package org.tailrace.collections.arrears;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.CustomerStatus;

/** Everyone who owes on a day, those with the most overdue first. Customers in credit are left out. */
public record AgedArrears(LocalDate date, Ages totals, List<Debtor> debtors) {
    /** One customer's part. */
    public record Debtor(
            String account, String name, @Nullable String route, CustomerStatus status, Ages owed) {}
}
