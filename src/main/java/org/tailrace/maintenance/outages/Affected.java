package org.tailrace.maintenance.outages;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.SuppliedAccount;
import org.tailrace.network.Networks;
import org.tailrace.platform.text.Refusal;

/** Who is supplied on a day, and who hangs on which part of the network. */
@Singleton
class Affected {
    /** Everybody who has ever been supplied, read once for many questions. */
    record Roll(List<SuppliedAccount> accounts) {
        /** Those who were supplied on any of these days. */
        Stream<Customer> supplied(LocalDate first, LocalDate last) {
            return accounts.stream()
                    .filter(account -> account.supplies().stream()
                            .anyMatch(supply -> !supply.first().isAfter(last)
                                    && (supply.last() == null || !supply.last().isBefore(first))))
                    .map(SuppliedAccount::customer);
        }

        /** @param among absent for the whole scheme */
        Stream<Customer> cutOff(LocalDate day, @Nullable Set<Long> among) {
            return supplied(day, day).filter(customer -> among == null || among.contains(customer.id()));
        }
    }

    private final Customers customers;
    private final Networks networks;

    Affected(Customers customers, Networks networks) {
        this.customers = customers;
        this.networks = networks;
    }

    Roll roll() {
        return new Roll(customers.suppliedAfter(0, Integer.MAX_VALUE));
    }

    Set<Long> atOrBelow(String field, String node) {
        if (!networks.isEntered()) {
            throw Refusal.invalid("outages.noNetwork", node).at(field);
        }
        try {
            return networks.customersAtOrBelow(node).stream().map(Customer::id).collect(Collectors.toSet());
        } catch (Refusal unknown) {
            throw unknown.at(field);
        }
    }

    boolean knows(String node) {
        return networks.find().stream().anyMatch(wiring -> wiring.find(node).isPresent());
    }
}
