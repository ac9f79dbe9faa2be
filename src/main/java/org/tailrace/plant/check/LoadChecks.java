package org.tailrace.plant.check;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tailrace.calc.hydro.DayCurve;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.calc.hydro.LoadProfile;
import org.tailrace.calc.hydro.PlantYield;
import org.tailrace.calc.hydro.RiverYear;
import org.tailrace.calc.hydro.Station;
import org.tailrace.customers.Category;
import org.tailrace.plant.DesignChecks;
import org.tailrace.plant.PlantData;
import org.tailrace.plant.Plants;
import org.tailrace.plant.demand.CustomerLoad;
import org.tailrace.plant.demand.DemandSettings;
import org.tailrace.plant.demand.Demands;
import org.tailrace.plant.demand.PlannedLoad;
import org.tailrace.plant.demand.PlannedLoads;
import org.tailrace.plant.demand.VillageDemand;
import org.tailrace.plant.river.RiverRecord;
import org.tailrace.plant.river.Rivers;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Messages;

/** Whether the river and the plant carry the village. */
@ApplicationScoped
public class LoadChecks {
    /**
     * The most that can be sold in a year while the day's load keeps its shape.
     *
     * @param plantFactorPercent that output, as a share of the capacity all year round
     * @param kwh at the meters
     */
    public record Deliverable(double capacityKw, double plantFactorPercent, double lossPercent, double kwh) {}

    private final Plants plants;
    private final Rivers rivers;
    private final Demands demands;
    private final PlannedLoads planned;
    private final Messages messages;

    LoadChecks(Plants plants, Rivers rivers, Demands demands, PlannedLoads planned, Messages messages) {
        this.messages = messages;
        this.plants = plants;
        this.rivers = rivers;
        this.demands = demands;
        this.planned = planned;
    }

    /** @param withPlanned whether those who are not connected yet are counted too */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public LoadCheck check(boolean withPlanned) {
        PlantData plant = plants.get();
        RiverRecord river = rivers.record();
        VillageDemand demand = demands.current();
        List<PlannedLoad> added = withPlanned
                ? planned.all().stream().map(PlannedLoads.PlannedGroup::load).toList()
                : List.of();
        List<String> warnings = new ArrayList<>(river.warnings());
        if (river.days().isEmpty()) {
            warnings.add(messages.get("loadcheck.warning.noRiver"));
        }
        long guessed = demand.customers().stream()
                .filter(customer -> customer.basis() == CustomerLoad.Basis.LIKE_OTHERS)
                .count();
        if (!demand.measured() && 2 * guessed > demand.customers().size()) {
            warnings.add(messages.get("loadcheck.warning.guessed", guessed));
        }
        return new YearBalance(
                        plant,
                        river.year().orElse(null),
                        demand,
                        demands.settings(),
                        added.stream().map(PlannedLoad::usual).reduce(DayLoad.NONE, DayLoad::plus),
                        added.stream().map(PlannedLoad::busy).reduce(DayLoad.NONE, DayLoad::plus))
                .check(demand.newcomer(Category.HOUSEHOLD), withPlanned, warnings);
    }

    /**
     * Empty if no plant has been entered.
     *
     * @param extra at the customer's meter
     */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Optional<ExtraLoadMargin> withExtra(DayLoad extra) {
        return plants.find()
                .map(plant -> new YearBalance(
                                plant,
                                rivers.record().year().orElse(null),
                                demands.current(),
                                demands.settings(),
                                extra,
                                extra)
                        .margin());
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public DesignChecks design() {
        return DesignChecks.of(
                plants.get(),
                rivers.record()
                        .year()
                        .map(river -> river.duration().exceeded(RiverYear.FIRM_PERCENT))
                        .orElse(null),
                messages);
    }

    /** Empty without a plant and a river record. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Optional<PlantYield> energy() {
        return plants.find()
                .flatMap(plant -> rivers.record().year().map(river -> PlantYield.of(plant.station(), river)));
    }

    /** Empty without a plant and a river record. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Optional<Deliverable> deliverable() {
        return plants.find().flatMap(plant -> rivers.record().year().map(river -> deliverable(plant.station(), river)));
    }

    private Deliverable deliverable(Station station, RiverYear river) {
        DayCurve shape = demands.current().heaviest().usual().kw();
        double made = PlantYield.usableKwh(
                station,
                river,
                shape.peak() > 0 ? shape : LoadProfile.HOUSEHOLD.withPeakKw(1).kw());
        double capacity = station.full().kw();
        DemandSettings assumed = demands.settings();
        return new Deliverable(
                capacity,
                100 * made / (capacity * PlantYield.HOURS_A_YEAR),
                assumed.lossPercent(),
                made * assumed.reaching());
    }
}
