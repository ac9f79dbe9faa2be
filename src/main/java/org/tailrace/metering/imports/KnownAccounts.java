package org.tailrace.metering.imports;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.tabular.FileColumn;

/** Fetches what is stored of a batch's accounts, and keeps what files have said of them. */
@Singleton
class KnownAccounts {
    private final Customers customers;
    private final Meters meters;
    private final Sql sql;

    KnownAccounts(Customers customers, Meters meters, Sql sql) {
        this.customers = customers;
        this.meters = meters;
        this.sql = sql;
    }

    /** By {@link Customer#key}. */
    Map<String, KnownAccount> fetch(List<String> accounts) {
        List<Customer> stored = customers.withAccounts(accounts);
        List<Long> ids = stored.stream().map(Customer::id).toList();
        Map<Long, String> said = new HashMap<>();
        sql.each(
                "select customer_id, facts from imported_customer where customer_id = any(?)",
                row -> said.put(row.number("customer_id"), row.text("facts")),
                SqlArray.ofIds(ids));
        Map<String, KnownAccount> byKey = new HashMap<>();
        Map<Long, KnownAccount> byId = new HashMap<>();
        for (Customer customer : stored) {
            KnownAccount known = new KnownAccount(
                    customer.account(), customer.status(), Facts.of(customer), said.getOrDefault(customer.id(), ""));
            known.storedAs(customer.id());
            for (FileColumn opening : List.of(CustomerColumns.OPENING_BALANCE, CustomerColumns.DEPOSIT)) {
                known.firstSaid(opening.name())
                        .ifPresent(amount -> known.stored().put(opening, amount));
            }
            byKey.put(Customer.key(customer.account()), known);
            byId.put(customer.id(), known);
        }
        List<Fitting> fittings = meters.fittingsAt(ids);
        Map<Long, Map<Register, BigDecimal>> initial = initialReadings(fittings);
        for (Fitting fitting : fittings) {
            MeterSpec meter = new MeterSpec(
                    fitting.serial(),
                    fitting.digits(),
                    fitting.multiplier(),
                    fitting.measuresDemand(),
                    initial.getOrDefault(fitting.id(), Map.of()));
            requireNonNull(byId.get(fitting.customerId()))
                    .stays()
                    .add(new KnownAccount.Stay(fitting.serial(), Facts.of(meter), fitting.removedOn()));
        }
        return byKey;
    }

    void remember(Collection<KnownAccount> accounts) {
        List<KnownAccount> changed = accounts.stream()
                .filter(KnownAccount::hasNewFacts)
                .sorted(Comparator.comparingLong(KnownAccount::id))
                .toList();
        sql.execute(
                """
                insert into imported_customer (customer_id, facts) select * from unnest(?, ?)
                on conflict (scheme_id, customer_id) do update set facts = excluded.facts""", SqlArray.of("int8", changed, KnownAccount::id), SqlArray.of("text", changed, KnownAccount::facts));
        changed.stream().findFirst().ifPresent(first -> sql.grown(first.id(), changed.size(), "imported_customer"));
    }

    private Map<Long, Map<Register, BigDecimal>> initialReadings(List<Fitting> fittings) {
        Map<Long, Map<Register, BigDecimal>> initial = new HashMap<>();
        sql.each(
                """
                select r.fitting_id, r.register, r.value from unnest(?) f, lateral (
                    select * from reading where fitting_id = f and kind = 'INITIAL' and withdrawn_at is null offset 0) r""",
                row -> initial.computeIfAbsent(row.number("fitting_id"), first -> new EnumMap<>(Register.class))
                        .put(row.choice("register", Register.class), row.decimal("value")),
                SqlArray.of("int8", fittings, Fitting::id));
        return initial;
    }
}
