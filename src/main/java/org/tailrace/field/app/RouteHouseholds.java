package org.tailrace.field.app;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Route;
import org.tailrace.customers.Routes;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.Standing;
import org.tailrace.metering.Meters;
import org.tailrace.metering.reading.MeterHistories;
import org.tailrace.metering.reading.MeterHistory;
import org.tailrace.metering.round.RoundRow;
import org.tailrace.metering.round.Rounds;
import org.tailrace.platform.access.Caller;

/** The households on the caller's own routes, as a phone holds them. Call it from inside a service. */
@Singleton
class RouteHouseholds {
    private final Routes routes;
    private final Customers customers;
    private final Rounds rounds;
    private final Meters meters;
    private final MeterHistories histories;
    private final Receivables receivables;
    private final Caller caller;

    RouteHouseholds(
            Routes routes,
            Customers customers,
            Rounds rounds,
            Meters meters,
            MeterHistories histories,
            Receivables receivables,
            Caller caller) {
        this.routes = routes;
        this.customers = customers;
        this.rounds = rounds;
        this.meters = meters;
        this.histories = histories;
        this.receivables = receivables;
        this.caller = caller;
    }

    List<Pack.PackedHousehold> inWalkingOrder(Period round) {
        Set<String> own = routes.all().stream()
                .filter(route -> caller.actor().person().equals(route.collector()))
                .map(Route::name)
                .collect(Collectors.toSet());
        List<Customer> walk = customers.all().stream()
                .filter(customer -> own.contains(customer.route()))
                .sorted(Customer.WALKING_ORDER)
                .toList();
        long lastId = walk.stream().mapToLong(Customer::id).max().orElse(0);
        LongFunction<Standing> standings = receivables.standings(1, lastId);
        Set<Long> prepaid = meters.prepaidStays(1, lastId).stream()
                .filter(stay -> stay.removedOn() == null)
                .map(Fitting::customerId)
                .collect(Collectors.toSet());
        Map<String, Pack.PackedMeter> toRead = metersByAccount(round);
        List<Pack.PackedHousehold> households = new ArrayList<>();
        for (Customer customer : walk) {
            BigDecimal balance = standings.apply(customer.id()).balance();
            boolean isDisconnected = customer.status() == CustomerStatus.DISCONNECTED;
            // A debt outlives a closed account, and may be paid at the door.
            if (customer.status() == CustomerStatus.CONNECTED || isDisconnected || balance.signum() > 0) {
                households.add(new Pack.PackedHousehold(
                        customer.account(),
                        customer.name(),
                        customer.address(),
                        customer.route(),
                        balance,
                        isDisconnected,
                        prepaid.contains(customer.id()),
                        toRead.get(customer.account())));
            }
        }
        return households;
    }

    private Map<String, Pack.PackedMeter> metersByAccount(Period round) {
        List<RoundRow> rows = rounds.rows(round, null, 0, Integer.MAX_VALUE);
        List<Fitting> inPlace = meters
                .fittingsOf(rows.stream().map(RoundRow::meter).toList())
                .stream()
                .filter(stay -> stay.removedOn() == null)
                .toList();
        Map<String, MeterHistory> bySerial = histories.of(inPlace).stream()
                .collect(Collectors.toMap(history -> history.fitting().serial(), history -> history));
        Map<String, Pack.PackedMeter> byAccount = new HashMap<>();
        for (RoundRow row : rows) {
            MeterHistory history = bySerial.get(row.meter());
            if (history != null) {
                byAccount.put(
                        row.account(),
                        new Pack.PackedMeter(
                                row.meter(),
                                history.fitting().digits(),
                                row.multiplier(),
                                row.asksDemand(),
                                history.highAbove(caller.today()),
                                row.registers()));
            }
        }
        return byAccount;
    }
}
