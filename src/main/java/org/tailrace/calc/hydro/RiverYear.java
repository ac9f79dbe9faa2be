package org.tailrace.calc.hydro;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** A river's measured days, sorted into the months of a year. A month with none takes all the days of the record. */
public final class RiverYear {
    public static final double FIRM_PERCENT = 95;

    private final List<Double> all;
    private final Map<Integer, List<Double>> byMonth = new HashMap<>();

    /** @param flows at least one day, in m³/s */
    public RiverYear(Map<LocalDate, Double> flows) {
        all = List.copyOf(flows.values());
        flows.forEach((day, flow) -> byMonth.computeIfAbsent(day.getMonthValue(), month -> new ArrayList<>())
                .add(flow));
    }

    /** Of a year of 365 days. Months count from 1. */
    public static int daysIn(int month) {
        return java.time.Month.of(month).length(false);
    }

    public FlowDuration duration() {
        return new FlowDuration(all);
    }

    public int measuredDays(int month) {
        return byMonth.getOrDefault(month, List.of()).size();
    }

    public double firmFlow(int month) {
        return new FlowDuration(byMonth.getOrDefault(month, all)).exceeded(FIRM_PERCENT);
    }

    /** The mean over the month's days of what each day's flow gives: the area under that month's duration curve. */
    public double mean(int month, DoubleUnaryOperator ofFlow) {
        return byMonth.getOrDefault(month, all).stream()
                .mapToDouble(ofFlow::applyAsDouble)
                .average()
                .orElseThrow();
    }
}
