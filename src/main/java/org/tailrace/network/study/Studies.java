package org.tailrace.network.study;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.customers.Customer;
import org.tailrace.network.Catalogue;
import org.tailrace.network.Networks;
import org.tailrace.network.PowerSource;
import org.tailrace.network.Shown;
import org.tailrace.network.Wiring;
import org.tailrace.plant.Plants;
import org.tailrace.plant.demand.Demands;
import org.tailrace.plant.demand.VillageDemand;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.text.Refusal;

/** Hangs the connected customers on the network, each with the load that their bills and tokens show. */
@ApplicationScoped
public class Studies {
    private static final String RULES = "network";

    private final Networks networks;
    private final Demands demands;
    private final Plants plants;
    private final Settings settings;
    private final AuditTrail audit;

    Studies(Networks networks, Demands demands, Plants plants, Settings settings, AuditTrail audit) {
        this.networks = networks;
        this.demands = demands;
        this.plants = plants;
        this.settings = settings;
        this.audit = audit;
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public NetworkRules rules() {
        return settings.get(RULES, NetworkRules.class, NetworkRules.USUAL);
    }

    @Writes(TECHNICIAN)
    public NetworkRules put(@NotNull @Valid NetworkRules wanted) {
        Catalogue catalogue = networks.find().map(Wiring::catalogue).orElseGet(() -> new Catalogue(List.of()));
        if (!catalogue.names().contains(wanted.dropConductor())) {
            throw Refusal.invalid("platform.input.oneOf", String.join(", ", catalogue.names()))
                    .at("dropConductor");
        }
        if (!wanted.equals(rules())) {
            settings.put(RULES, wanted);
            audit.record(
                    "network",
                    "network.audit.rules",
                    Shown.plain(wanted.limitPercent()),
                    Shown.plain(wanted.dipPercent()));
        }
        return wanted;
    }

    /** On the busiest day of the year. */
    @Reads({CLERK, TECHNICIAN})
    public Situation situation() {
        return situation(demands.current());
    }

    @Reads
    public Situation situation(VillageDemand demand) {
        Map<Customer, DayLoad> loads = new TreeMap<>(Comparator.comparing(Customer::account));
        demand.customers().forEach(each -> loads.put(each.customer(), each.load()));
        return Situation.of(withGenerator(networks.get()), rules(), loads);
    }

    /** A source of no given size has that of the plant's generators. */
    private Wiring withGenerator(Wiring wiring) {
        PowerSource source = wiring.document().source();
        return plants.find()
                .filter(plant -> source.kva() == null)
                .map(plant -> plant.units().stream()
                        .mapToDouble(unit -> unit.machine().ratedKva())
                        .sum())
                .filter(kva -> kva > 0)
                .map(kva -> new Wiring(wiring.document()
                        .with(new PowerSource(
                                source.node(), source.volts(), source.perUnit(), kva, source.xPercent()))))
                .orElse(wiring);
    }
}
