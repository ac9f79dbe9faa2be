package org.tailrace.network.study;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.loadflow.Phase;
import org.tailrace.network.Wiring;

/** @param computedVolts for that hour of the busiest day; absent where there is no such figure */
public record Measurement(
        long number,
        String node,
        String phase,
        LocalDate date,
        int hour,
        double volts,
        @Nullable Double computedVolts) {
    Measurement beside(DayFlows flows) {
        Wiring wiring = flows.situation().wiring();
        int place = wiring.find(node).orElse(-1);
        double computed = place < 0
                ? 0
                : flows.polePerUnit(place, Phase.valueOf(phase), hour)
                        * wiring.feeder().node(place).baseVolts();
        return new Measurement(number, node, phase, date, hour, volts, computed > 0 ? computed : null);
    }
}
