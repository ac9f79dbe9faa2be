package org.tailrace.mobilemoney;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.Standing;
import org.tailrace.metering.Meters;
import org.tailrace.mobilemoney.Suggestion.Clue;
import org.tailrace.platform.access.Caller;

/** Guesses whose unmatched money is. A guess is only ever shown: a person decides. */
@Singleton
class Suggestions {
    private static final int MOST = 5;
    private static final int LEAST_WEIGHT = 2;

    private final TransactionBook book;
    private final Customers customers;
    private final Meters meters;
    private final Receivables receivables;
    private final Caller caller;

    Suggestions(TransactionBook book, Customers customers, Meters meters, Receivables receivables, Caller caller) {
        this.book = book;
        this.customers = customers;
        this.meters = meters;
        this.receivables = receivables;
        this.caller = caller;
    }

    /** The likeliest first. */
    List<Suggestion> of(MobileTransaction payment) {
        Clues clues = new Clues(payment.paidFor(), payment.payer());
        Map<Customer, Set<String>> keys = new HashMap<>();
        new Payers(customers, meters)
                .directory()
                .forEach((key, holders) -> holders.forEach(holder ->
                        keys.computeIfAbsent(holder, none -> new HashSet<>()).add(key)));
        Set<String> paidBefore = paidBefore(payment);
        LongFunction<Standing> standings = receivables.standings(0, Long.MAX_VALUE);
        List<Suggestion> all = new ArrayList<>();
        keys.forEach((customer, own) -> {
            BigDecimal balance = standings.apply(customer.id()).balance();
            Set<Clue> found = EnumSet.noneOf(Clue.class);
            own.stream()
                    .flatMap(key -> clues.inReference(key).stream())
                    .min(Comparator.naturalOrder())
                    .ifPresent(found::add);
            clues.inPhone(customer.phone()).ifPresent(found::add);
            clues.inName(customer.name()).ifPresent(found::add);
            if (paidBefore.contains(customer.account())) {
                found.add(Clue.PAID_BEFORE);
            }
            if (caller.rounding().cash(balance).compareTo(payment.net()) == 0
                    || balance.compareTo(payment.net()) == 0) {
                found.add(Clue.OWES_THIS);
            }
            all.add(new Suggestion(customer.account(), customer.name(), balance, List.copyOf(found)));
        });
        int best = all.stream().mapToInt(Suggestion::weight).max().orElse(0);
        // Beside a strong guess, the many neighbouring accounts are only noise.
        return all.stream()
                .filter(guess -> guess.weight() >= LEAST_WEIGHT && 2 * guess.weight() > best)
                .sorted(Comparator.comparing(Suggestion::weight).reversed().thenComparing(Suggestion::account))
                .limit(MOST)
                .toList();
    }

    private Set<String> paidBefore(MobileTransaction payment) {
        return book
                .where(
                        "account is not null and ((payer <> '' and payer = ?) or (paid_for <> '' and upper(paid_for) = upper(?)))",
                        payment.payer(),
                        payment.paidFor())
                .stream()
                .map(earlier -> requireNonNull(earlier.account()))
                .collect(Collectors.toSet());
    }
}
