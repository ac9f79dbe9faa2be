package org.tailrace.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A line of a journal entry. A debit is positive and a credit negative. */
public record Posting(
        String account,
        BigDecimal amount,
        @Nullable Long customerId,
        @Nullable LocalDate dueOn) {
    public static Posting debit(String account, BigDecimal amount) {
        return new Posting(account, amount, null, null);
    }

    public static Posting credit(String account, BigDecimal amount) {
        return debit(account, amount.negate());
    }

    public static Posting debit(StandardAccount account, BigDecimal amount) {
        return debit(account.code(), amount);
    }

    public static Posting credit(StandardAccount account, BigDecimal amount) {
        return credit(account.code(), amount);
    }

    public Posting forCustomer(long id) {
        return new Posting(account, amount, id, dueOn);
    }

    /** For a customer's debt. One without a due date is due on the day that it is posted. */
    public Posting dueOn(LocalDate day) {
        return new Posting(account, amount, customerId, day);
    }

    Posting reversed() {
        return new Posting(account, amount.negate(), customerId, dueOn);
    }
}
