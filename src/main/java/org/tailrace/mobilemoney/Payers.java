package org.tailrace.mobilemoney;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.metering.Meters;

/** Finds whose account a payer meant. One of these serves one callback or one file, and is then out of date. */
final class Payers {
    private final Customers customers;
    private final Meters meters;
    private @Nullable Map<String, Set<Customer>> byKey;

    Payers(Customers customers, Meters meters) {
        this.customers = customers;
        this.meters = meters;
    }

    /** Only letters and digits count, in capitals; any script's digits are 0 to 9. */
    static String key(String typed) {
        StringBuilder key = new StringBuilder();
        typed.toUpperCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(each -> key.appendCodePoint(Character.isDigit(each) ? '0' + Character.digit(each, 10) : each));
        return key.toString();
    }

    /** By account, or by the meter that is fitted. What could mean two households means none. */
    Optional<Customer> named(String typed) {
        if (key(typed).isEmpty()) {
            return Optional.empty();
        }
        return customers.find(typed).or(() -> {
            Set<Customer> found = directory().getOrDefault(key(typed), Set.of());
            return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
        });
    }

    /** Each household's account and meter, as keys. */
    Map<String, Set<Customer>> directory() {
        if (byKey == null) {
            Map<String, Set<Customer>> keys = new HashMap<>();
            Map<Long, Customer> byId = new HashMap<>();
            for (Customer customer : customers.all()) {
                byId.put(customer.id(), customer);
                keys.computeIfAbsent(key(customer.account()), key -> new HashSet<>())
                        .add(customer);
            }
            meters.inPlace()
                    .forEach(fitting -> keys.computeIfAbsent(key(fitting.serial()), key -> new HashSet<>())
                            .add(requireNonNull(byId.get(fitting.customerId()))));
            byKey = keys;
        }
        return byKey;
    }
}
