package org.tailrace.network.study;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.network.PartKind;
import org.tailrace.network.Wiring;

/** The most that a span or transformer carries on the busiest day. The percentage is absent where no rating is known. */
public record BranchLoading(
        PartKind kind, String name, double amps, @Nullable Double percent, double lossKwhPerDay) {
    /** Fullest first. */
    static List<BranchLoading> of(DayFlows flows) {
        Wiring wiring = flows.situation().wiring();
        return IntStream.range(1, wiring.feeder().live())
                .mapToObj(place -> new BranchLoading(
                        wiring.feeding(place).kind(),
                        wiring.feeding(place).label(),
                        flows.amps(place),
                        flows.loading(place).map(share -> 100 * share).orElse(null),
                        flows.lossKwh(place)))
                .sorted(Comparator.comparingDouble(each -> -requireNonNullElse(each.percent(), 0.0)))
                .toList();
    }
}
