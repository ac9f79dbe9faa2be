package org.tailrace.household;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Errands;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.text.Refusal;

/** Lets in someone who has no login but holds a link. */
@Singleton
class Visits {
    /** The colon keeps it from being anybody's username. */
    private static final String NAME = "link:household";

    private final SchemeDirectory schemes;
    private final Errands errands;
    private final Transactions transactions;
    private final LinkStore store;
    private final Customers customers;
    private final Clock clock;

    Visits(
            SchemeDirectory schemes,
            Errands errands,
            Transactions transactions,
            LinkStore store,
            Customers customers,
            Clock clock) {
        this.schemes = schemes;
        this.errands = errands;
        this.transactions = transactions;
        this.store = store;
        this.customers = customers;
        this.clock = clock;
    }

    /**
     * Runs work as a clerk would, so it must touch nothing but the customer whom it is given.
     *
     * @param refused the answer to a link that is wrong, revoked or turned off, which is the same for all three
     */
    <T> T visit(String code, String token, Function<Customer, T> work, Supplier<T> refused) {
        Scheme scheme = schemes.find(code).orElseThrow(() -> Refusal.notFound("platform.http.notFound"));
        Actor visitor = new Actor(NAME, NAME, false, Set.of(), Map.of(scheme.id(), Set.of(Role.CLERK)));
        return errands.run(
                visitor,
                scheme,
                clock,
                () -> transactions
                        .read(scheme, () -> store.load().holder(token).map(customers::byId))
                        .map(work)
                        .orElseGet(refused));
    }
}
