package org.tailrace.plant.log;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.Hydraulics;
import org.tailrace.calc.hydro.Machine;
import org.tailrace.calc.hydro.Output;
import org.tailrace.calc.hydro.Station;

/** What the water should give. It keeps what it has worked out, since a log shows the same few flows again and again. */
final class HeadAndFlow {
    /** From water to wire, for a plant that has not been entered: a poor one, so that nothing normal is warned of. */
    private static final double MODEST_EFFICIENCY = 0.5;

    private final @Nullable Station station;
    private final Map<Double, Output> outputs = new HashMap<>();

    HeadAndFlow(@Nullable Station station) {
        this.station = station;
    }

    /** Zero if the plant has not been entered. */
    double ratedKw() {
        return station == null
                ? 0
                : station.machines().stream().mapToDouble(Machine::ratedKw).sum();
    }

    /** @param headM on the pressure gauge; without it, the plant's own at that flow */
    double expectedKw(double flowM3s, @Nullable Double headM) {
        if (station == null) {
            return headM == null ? 0 : Hydraulics.waterKw(flowM3s, headM) * MODEST_EFFICIENCY;
        }
        Output output = outputs.computeIfAbsent(flowM3s, station::atTurbineFlow);
        if (headM == null) {
            return output.kw();
        }
        double kw = 0;
        for (Output.Running unit : output.units()) {
            Machine machine = station.machines().get(unit.outletLoss().number() - 1);
            kw += machine.kw(unit.flowM3s(), headM - unit.outletLoss().metres());
        }
        return kw;
    }
}
