package org.tailrace.calc.hydro;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A turbine's efficiency by the share of its design flow: straight between points, and level above the last. */
public final class EfficiencyCurve {
    private static final double BEST_FROM = 0.8;
    private static final int STEPS = 8;

    private final NavigableMap<Double, Double> points;

    /** The turbine stops below the lowest point. */
    public EfficiencyCurve(Map<Double, Double> byFlowShare) {
        if (byFlowShare.isEmpty()) {
            throw new IllegalArgumentException("An efficiency curve needs a point");
        }
        points = new TreeMap<>(byFlowShare);
    }

    /** Without the maker's curve: the best from 80% of the flow, falling as a parabola to where the type stops. */
    public static EfficiencyCurve usual(TurbineType type, int jets, double best) {
        double least = type.leastFlowShare(jets);
        Map<Double, Double> points = new TreeMap<>();
        points.put(1.0, best);
        for (int step = 0; least < BEST_FROM && step <= STEPS; step++) {
            double down = 1 - (double) step / STEPS;
            points.put(
                    least + (BEST_FROM - least) * step / STEPS,
                    best * (1 - (1 - type.leastEfficiencyShare(jets)) * down * down));
        }
        return new EfficiencyCurve(points);
    }

    public double leastFlowShare() {
        return points.firstKey();
    }

    public double at(double flowShare) {
        // A share that was worked out from the least flow may fall a rounding error short of it.
        Map.Entry<Double, Double> below = points.floorEntry(flowShare + 1e-12);
        if (below == null) {
            return 0;
        }
        Map.Entry<Double, Double> above = points.higherEntry(below.getKey());
        if (above == null) {
            return below.getValue();
        }
        double along = (flowShare - below.getKey()) / (above.getKey() - below.getKey());
        return below.getValue() + along * (above.getValue() - below.getValue());
    }
}
