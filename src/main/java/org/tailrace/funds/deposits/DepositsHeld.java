package org.tailrace.funds.deposits;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Standing;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;

/** The deposits that the scheme owes back to its customers. */
@ApplicationScoped
public class DepositsHeld {
    /** One customer's deposit, beside what they owe. */
    public record Held(String account, String name, CustomerStatus status, BigDecimal deposit, BigDecimal balance) {}

    private final Customers customers;
    private final Receivables receivables;
    private final Balances balances;
    private final Caller caller;

    DepositsHeld(Customers customers, Receivables receivables, Balances balances, Caller caller) {
        this.customers = customers;
        this.receivables = receivables;
        this.balances = balances;
        this.caller = caller;
    }

    /** By account. */
    @Reads({CLERK, ACCOUNTANT})
    public List<Held> all() {
        LongFunction<Standing> standings = receivables.standings(0, Long.MAX_VALUE);
        return customers.all().stream()
                .map(customer -> held(customer, standings.apply(customer.id())))
                .filter(held -> held.deposit().signum() != 0)
                .toList();
    }

    /** The liability in the ledger. */
    @Reads({CLERK, ACCOUNTANT})
    public BigDecimal total() {
        return balances.of(StandardAccount.DEPOSITS.code()).negate();
    }

    /** The money that could pay them back: everything but the reserve's account. */
    @Reads({CLERK, ACCOUNTANT})
    public BigDecimal moneyAtHand() {
        return balances.ofMoney().entrySet().stream()
                .filter(account -> !StandardAccount.RESERVE_BANK.covers(account.getKey()))
                .map(Map.Entry::getValue)
                .reduce(caller.rounding().zero(), BigDecimal::add);
    }

    private static Held held(Customer customer, Standing standing) {
        return new Held(customer.account(), customer.name(), customer.status(), standing.deposit(), standing.balance());
    }
}
