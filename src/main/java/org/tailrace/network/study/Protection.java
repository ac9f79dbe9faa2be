package org.tailrace.network.study;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.loadflow.Feeder;
import org.tailrace.calc.loadflow.Stiffness;
import org.tailrace.network.LineSwitch;
import org.tailrace.network.Wiring;
import org.tailrace.platform.text.Text;

/**
 * The weakest short circuit that a fuse or breaker has to clear.
 *
 * @param guard absent for the poles that nothing protects
 * @param faultAmps at that pole
 * @param tripAmps what must flow at that pole for the guard to trip
 */
public record Protection(
        @Nullable String guard,
        String node,
        double faultAmps,
        @Nullable Double tripAmps) {
    /** For each pole that has power: its own fault, and the guard above it that trips soonest. */
    public static List<Protection> atEachPole(Wiring wiring) {
        Feeder feeder = wiring.feeder();
        Stiffness stiffness = new Stiffness(feeder, wiring.document().source().generator());
        List<Protection> all = new ArrayList<>();
        for (int place = 0; place < feeder.live(); place++) {
            Protection above = place == 0 ? null : all.get(feeder.node(place).parent());
            String guard = above == null ? null : above.guard;
            double trips = above == null || above.tripAmps == null
                    ? Double.POSITIVE_INFINITY
                    : above.tripAmps / stiffness.passedBack(place);
            for (LineSwitch own : wiring.switchesAt(place)) {
                if (own.tripsAt() < trips) {
                    guard = own.name();
                    trips = own.tripsAt();
                }
            }
            all.add(new Protection(
                    guard, wiring.name(place), stiffness.smallestFaultAmps(place), guard == null ? null : trips));
        }
        return all;
    }

    /** One for each guard. */
    public static List<Protection> weakest(Wiring wiring) {
        Map<Optional<String>, Protection> weakest = new LinkedHashMap<>();
        atEachPole(wiring).stream()
                .filter(each -> Double.isFinite(each.faultAmps))
                .forEach(each -> weakest.merge(
                        Optional.ofNullable(each.guard),
                        each,
                        (one, other) -> other.margin() < one.margin() ? other : one));
        return List.copyOf(weakest.values());
    }

    public boolean fails() {
        return tripAmps != null && faultAmps < tripAmps;
    }

    public Text inWords() {
        if (tripAmps == null) {
            return Text.of("network.fault.unguarded", node, Math.round(faultAmps));
        }
        return Text.of(
                fails() ? "network.fault.fails" : "network.fault.trips",
                node,
                Math.round(faultAmps),
                guard,
                Math.round(tripAmps));
    }

    private double margin() {
        return faultAmps / requireNonNullElse(tripAmps, 1.0);
    }
}
