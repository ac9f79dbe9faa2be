package org.tailrace.calc.reliability;

import org.jspecify.annotations.Nullable;

/**
 * What the average customer suffered. Indices of different months or causes add up.
 *
 * @param saidiMinutes minutes without supply for each customer served
 * @param saifi interruptions for each customer served
 * @param outages those that cut somebody off who had supply
 */
public record Indices(double saidiMinutes, double saifi, int outages) {
    public static final Indices NONE = new Indices(0, 0, 0);

    public Indices plus(Indices other) {
        return new Indices(saidiMinutes + other.saidiMinutes, saifi + other.saifi, outages + other.outages);
    }

    /** The length of the average interruption; absent if none began. */
    public @Nullable Double caidiMinutes() {
        return saifi == 0 ? null : saidiMinutes / saifi;
    }
}
