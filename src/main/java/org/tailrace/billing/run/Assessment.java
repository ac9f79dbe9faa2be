package org.tailrace.billing.run;

import java.math.BigDecimal;
import java.util.Optional;
import org.tailrace.calc.billing.Outcome;
import org.tailrace.customers.Customer;

/** What a run would make of one account now, and what the account owes before it. */
public record Assessment(Customer customer, Outcome outcome, BigDecimal balance, boolean isFinal) {
    public Optional<Outcome.Billed> billed() {
        return outcome instanceof Outcome.Billed billed ? Optional.of(billed) : Optional.empty();
    }
}
