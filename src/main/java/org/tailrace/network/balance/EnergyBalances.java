package org.tailrace.network.balance;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tailrace.billing.BilledUse;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.calc.loadflow.Feeder;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.network.Networks;
import org.tailrace.network.Wiring;
import org.tailrace.network.study.DayFlows;
import org.tailrace.network.study.Situation;
import org.tailrace.network.study.Studies;
import org.tailrace.plant.demand.Demands;
import org.tailrace.plant.demand.VillageDemand;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Messages;

/** Check meter − customers' meters − computed technical loss = unexplained. */
@ApplicationScoped
public class EnergyBalances {
    private static final double SUSPECT_SHARE = 1.0 / 3;

    private final CheckMeters checkMeters;
    private final Networks networks;
    private final Studies studies;
    private final Demands demands;
    private final BilledUse billed;
    private final Customers customers;
    private final Messages messages;
    private final Caller caller;

    EnergyBalances(
            CheckMeters checkMeters,
            Networks networks,
            Studies studies,
            Demands demands,
            BilledUse billed,
            Customers customers,
            Messages messages,
            Caller caller) {
        this.checkMeters = checkMeters;
        this.networks = networks;
        this.studies = studies;
        this.demands = demands;
        this.billed = billed;
        this.customers = customers;
        this.messages = messages;
        this.caller = caller;
    }

    /** @param name of a month; if empty, the last that has been billed */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public EnergyBalance of(String name) {
        Optional<Period> lastBilled = billed.latestMonth();
        Period period = name.isEmpty()
                ? lastBilled.orElse(caller.thisPeriod())
                : caller.scheme().period(name);
        Wiring wiring = networks.get();
        Map<Long, Double> kwh = demands.kwhIn(period);
        VillageDemand demand = demands.current();
        Map<Long, Double> usualDailyKwh = demand.customers().stream()
                .collect(Collectors.toMap(
                        each -> each.customer().id(), each -> each.load().kw().sum()));
        List<AreaSums> areaOf = areas(wiring, checkMeters.in(period));
        Map<Customer, DayLoad> loads = new LinkedHashMap<>();
        for (Customer customer : customers.all()) {
            double used = kwh.getOrDefault(customer.id(), 0.0);
            boolean wasSupplied = used != 0
                    || (customer.connectedOn() != null
                            && !customer.connectedOn().isAfter(period.first())
                            && customer.status().isOpen());
            if (wasSupplied) {
                DayLoad shape = demand.newcomer(customer.category());
                loads.put(
                        customer,
                        shape.times(
                                Math.max(0, used) / period.days() / shape.kw().sum()));
                wiring.find(customer.node()).ifPresent(place -> {
                    AreaSums area = areaOf.get(place);
                    area.customers++;
                    area.customersKwh += used;
                    if (used <= SUSPECT_SHARE * period.days() * usualDailyKwh.getOrDefault(customer.id(), 0.0)) {
                        area.visitFirst.add(customer.account());
                    }
                });
            }
        }
        Situation situation = Situation.of(wiring, studies.rules(), loads);
        addLosses(DayFlows.solve(situation), areaOf, period.days());

        List<String> warnings = new ArrayList<>();
        if (kwh.isEmpty() || lastBilled.filter(last -> last.isBefore(period)).isPresent()) {
            warnings.add(messages.get("network.balance.notBilled", period));
        }
        if (!situation.leftOut().isEmpty()) {
            warnings.add(messages.get(
                    "network.balance.leftOut",
                    situation.leftOut().size(),
                    situation.leftOut().get(0)));
        }
        return new EnergyBalance(
                period,
                areaOf.stream()
                        .distinct()
                        .map(AreaSums::toArea)
                        .sorted(Comparator.comparing(
                                EnergyBalance.Area::unexplainedKwh, Comparator.nullsLast(Comparator.reverseOrder())))
                        .toList(),
                warnings);
    }

    /** For each place, its area. */
    private static List<AreaSums> areas(Wiring wiring, Map<String, CheckReading> readings) {
        List<AreaSums> areaOf = new ArrayList<>();
        for (int place = 0; place < wiring.feeder().size(); place++) {
            if (place == 0 || wiring.feeder().isTransformer(place)) {
                String meter =
                        place == 0 ? wiring.name(0) : wiring.feeding(place).label();
                areaOf.add(new AreaSums(meter, readings.get(meter)));
            } else {
                areaOf.add(areaOf.get(wiring.feeder().node(place).parent()));
            }
        }
        return areaOf;
    }

    /** A check meter is on the secondary, so a transformer's own loss belongs to the area above it. */
    private static void addLosses(DayFlows flows, List<AreaSums> areaOf, long days) {
        Situation situation = flows.situation();
        Feeder feeder = situation.wiring().feeder();
        flows.everyone()
                .forEach(who -> areaOf.get(situation.placeOf(situation.hookups().get(who))).lossKwh +=
                        days * flows.dropLossKwh(who));
        for (int place = feeder.size() - 1; place > 0; place--) {
            AreaSums above = areaOf.get(feeder.node(place).parent());
            above.lossKwh += days * flows.lossKwh(place);
            if (feeder.isTransformer(place)) {
                above.takeIn(areaOf.get(place));
            }
        }
    }
}
