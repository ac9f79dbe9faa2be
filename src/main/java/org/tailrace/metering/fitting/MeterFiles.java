package org.tailrace.metering.fitting;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Routes;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.metering.reading.ReadingRecords;
import org.tailrace.metering.reading.StoredReading;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Refusal;

/** Finds meters. Someone who is only a collector finds just their stays on the collector's own routes. */
@ApplicationScoped
public class MeterFiles {
    private final Meters meters;
    private final ReadingRecords readings;
    private final AccuracyChecks tests;
    private final Customers customers;
    private final Routes routes;
    private final Caller caller;

    MeterFiles(
            Meters meters,
            ReadingRecords readings,
            AccuracyChecks tests,
            Customers customers,
            Routes routes,
            Caller caller) {
        this.meters = meters;
        this.readings = readings;
        this.tests = tests;
        this.customers = customers;
        this.routes = routes;
        this.caller = caller;
    }

    /** Each meter's latest stay, by serial. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<MeterStay> all() {
        Map<Long, Customer> byId =
                customers.all().stream().collect(Collectors.toMap(Customer::id, customer -> customer));
        Map<String, MeterStay> latest = new TreeMap<>();
        for (Fitting stay : meters.ofCustomers(0, Long.MAX_VALUE)) {
            latest.put(MeterSpec.key(stay.serial()), MeterStay.of(stay, requireNonNull(byId.get(stay.customerId()))));
        }
        return List.copyOf(latest.values());
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public MeterFile of(String serial) {
        List<Fitting> stays = meters.staysOf(serial).stream()
                .filter(this::maySee)
                .sorted(Comparator.comparingLong(Fitting::id).reversed())
                .toList();
        if (stays.isEmpty()) {
            throw Refusal.forbidden("metering.notOnRoute", serial);
        }
        return new MeterFile(
                stays.get(0).serial(),
                stays.stream()
                        .map(stay -> MeterStay.of(stay, customers.byId(stay.customerId())))
                        .toList(),
                stays.stream().flatMap(stay -> readings.of(stay).stream()).toList(),
                tests.of(stays));
    }

    /** The meters that a customer has had, the latest first. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<MeterStay> at(String account) {
        Customer customer = customers.get(account);
        return meters.ofCustomers(customer.id(), customer.id()).stream()
                .sorted(Comparator.comparingLong(Fitting::id).reversed())
                .map(stay -> MeterStay.of(stay, customer))
                .toList();
    }

    /** The latest reading of each register of a customer's meter; none if they have no meter. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<StoredReading> lastReadings(String account) {
        Map<Register, StoredReading> last = new EnumMap<>(Register.class);
        meters.inPlace(customers.get(account).id()).stream()
                .flatMap(stay -> readings.of(stay).stream())
                .filter(reading -> reading.withdrawn() == null)
                .forEach(reading -> last.putIfAbsent(reading.register(), reading));
        return List.copyOf(last.values());
    }

    private boolean maySee(Fitting stay) {
        if (caller.mayRead(CLERK, TECHNICIAN, ACCOUNTANT)) {
            return true;
        }
        String name = customers.byId(stay.customerId()).route();
        return routes.all().stream()
                .anyMatch(route ->
                        route.name().equals(name) && caller.actor().person().equals(route.collector()));
    }
}
