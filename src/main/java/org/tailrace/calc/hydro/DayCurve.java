package org.tailrace.calc.hydro;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A figure for each hour of the day, from the hour that starts at midnight. */
public final class DayCurve {
    public static final int HOURS = 24;
    public static final DayCurve ZERO = of(hour -> 0);

    private final double[] values;

    private DayCurve(double[] values) {
        this.values = values;
    }

    public static DayCurve of(IntToDoubleFunction byHour) {
        return new DayCurve(IntStream.range(0, HOURS).mapToDouble(byHour).toArray());
    }

    /** From one hour up to another, past midnight if need be. The same hour twice is all day. */
    public static DayCurve between(int fromHour, int toHour, double value) {
        int length = Math.floorMod(toHour - fromHour - 1, HOURS) + 1;
        return of(hour -> Math.floorMod(hour - fromHour, HOURS) < length ? value : 0);
    }

    public double at(int hour) {
        return values[hour];
    }

    public List<Double> values() {
        return Arrays.stream(values).boxed().toList();
    }

    /** The first, if several are as high. */
    public int peakHour() {
        int peak = 0;
        for (int hour = 1; hour < HOURS; hour++) {
            peak = values[hour] > values[peak] + 1e-12 ? hour : peak;
        }
        return peak;
    }

    public double peak() {
        return values[peakHour()];
    }

    /** Of a curve in kW, the day's kWh. */
    public double sum() {
        return Arrays.stream(values).sum();
    }

    /** The mean as a share of the peak. */
    public double loadFactor() {
        return peak() > 0 ? sum() / HOURS / peak() : 0;
    }

    public DayCurve plus(DayCurve other) {
        return of(hour -> values[hour] + other.values[hour]);
    }

    public DayCurve times(double factor) {
        return of(hour -> values[hour] * factor);
    }

    public DayCurve times(DayCurve factors) {
        return of(hour -> values[hour] * factors.values[hour]);
    }
}
