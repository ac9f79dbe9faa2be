package org.tailrace.calc.hydro;

import java.util.Collection;
import java.util.Comparator;

/** How often a river reaches each flow. Of n days, the m-th highest is exceeded m / (n + 1) of the time (Weibull). */
public final class FlowDuration {
    private final double[] highestFirst;

    public FlowDuration(Collection<Double> dailyFlows) {
        if (dailyFlows.isEmpty() || dailyFlows.stream().anyMatch(flow -> !Double.isFinite(flow) || flow < 0)) {
            throw new IllegalArgumentException("A flow duration curve needs at least one day, and no flow below zero");
        }
        highestFirst = dailyFlows.stream()
                .sorted(Comparator.reverseOrder())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** The flow equalled or exceeded on this share of days: linear between ranks, and level beyond the record. */
    public double exceeded(double percent) {
        double rank = Math.min(Math.max(percent / 100 * (highestFirst.length + 1), 1), highestFirst.length);
        int below = (int) rank;
        double flow = highestFirst[below - 1];
        return below == highestFirst.length ? flow : flow + (rank - below) * (highestFirst[below] - flow);
    }
}
