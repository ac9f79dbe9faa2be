package org.tailrace.maintenance.plans;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.Set;
import org.tailrace.plant.GeneratingUnit;
import org.tailrace.plant.PlantData;
import org.tailrace.plant.PlantSaved;

/** Fits the starter set to the plant, once that is described. */
@Singleton
class PlantFit {
    private static final Set<Integer> USUAL_VOLTS = Set.of(220, 230, 240, 380, 400, 415);

    private final StarterPlans starters;

    PlantFit(StarterPlans starters) {
        this.starters = starters;
    }

    private static PlantTrait trait(GeneratingUnit unit) {
        return switch (unit.turbine()) {
            case PELTON, TURGO -> PlantTrait.IMPULSE;
            case CROSS_FLOW -> PlantTrait.CROSSFLOW;
            case FRANCIS, PROPELLER, PUMP_AS_TURBINE -> PlantTrait.REACTION;
        };
    }

    void fit(@Observes PlantSaved saved) {
        PlantData plant = saved.plant();
        Set<PlantTrait> traits = EnumSet.noneOf(PlantTrait.class);
        for (GeneratingUnit unit : plant.units()) {
            traits.add(trait(unit));
            if (unit.driveEfficiencyPercent() != null) {
                traits.add(PlantTrait.BELT);
            }
        }
        if (plant.diesel() != null) {
            traits.add(PlantTrait.DIESEL);
        }
        starters.addFor(traits);
        plant.units().stream().skip(1).forEach(unit -> starters.addUnit("-" + unit.name(), trait(unit)));
        starters.fitRange("Hz", plant.frequencyHz() - 1L, plant.frequencyHz() + 2L);
        Integer volts = plant.units().get(0).volts();
        if (volts != null && !USUAL_VOLTS.contains(volts)) {
            // Below 150 V the set has one phase, and its plate gives the voltage to neutral.
            double phase = volts < 150 ? volts : volts / Math.sqrt(3);
            starters.fitRange("V", Math.round(phase * 0.94), Math.round(phase * 1.06));
        }
    }
}
