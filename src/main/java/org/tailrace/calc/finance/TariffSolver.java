package org.tailrace.calc.finance;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.tailrace.calc.money.Rounding;
import org.tailrace.calc.rating.Prices;

/** Finds the lowest rounded prices at which past use brings a revenue. */
public final class TariffSolver {
    private static final double MOST_FACTOR = 1e13;
    private static final double ACCURACY = 1e-6;

    /** How the revenue stands to what is required. */
    public enum Fit {
        MET,
        /** The pinned prices bring enough by themselves, and any open ones are zero. */
        PINNED_BRING_MORE,
        /** No open price is one that anybody pays. */
        OUT_OF_REACH
    }

    /** @param prices of every tariff, by code */
    public record Solution(Fit fit, Map<String, Prices> prices, BigDecimal revenue) {}

    private final Replay replay;
    private final Map<String, Prices> present;
    private final Map<String, TariffSketch> sketches;
    private final Rounding rounding;

    /** Tariffs without a sketch stay as they are, and their revenue counts. */
    public TariffSolver(
            Replay replay, Map<String, Prices> present, Map<String, TariffSketch> sketches, Rounding rounding) {
        this.replay = replay;
        this.present = present;
        this.sketches = sketches;
        this.rounding = rounding;
    }

    public Solution solve(BigDecimal required) {
        if (gap(0, 0, required) >= 0) {
            return solution(Fit.PINNED_BRING_MORE, 0, 0);
        }
        if (gap(MOST_FACTOR, MOST_FACTOR, required) < 0) {
            return solution(Fit.OUT_OF_REACH, 0, 0);
        }
        double both = leastFactor(factor -> gap(factor, factor, required));
        // With the monthly charges rounded and held, the finer kWh prices take up what the rounding left.
        double kwh = gap(both, 0, required) < 0 ? leastFactor(factor -> gap(both, factor, required)) : both;
        return solution(Fit.MET, both, kwh);
    }

    /** The gap is below zero at 0, and rises in small steps. */
    private static double leastFactor(UnivariateFunction gap) {
        double high = 1;
        while (gap.value(high) < 0) {
            high *= 8;
        }
        double factor = new BrentSolver(ACCURACY, 1e-12).solve(10_000, gap, 0, high);
        while (gap.value(factor) < 0) {
            factor += factor * 4 * ACCURACY + 1e-11;
        }
        return factor;
    }

    private double gap(double monthly, double kwh, BigDecimal required) {
        return replay.revenue(prices(monthly, kwh)).subtract(required).doubleValue();
    }

    private Solution solution(Fit fit, double monthly, double kwh) {
        Map<String, Prices> prices = prices(monthly, kwh);
        return new Solution(fit, prices, replay.revenue(prices));
    }

    private Map<String, Prices> prices(double monthly, double kwh) {
        Map<String, Prices> prices = new TreeMap<>(present);
        sketches.forEach((code, sketch) -> prices.put(code, sketch.at(monthly, kwh, rounding)));
        return prices;
    }
}
