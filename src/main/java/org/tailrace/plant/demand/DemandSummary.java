package org.tailrace.plant.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Category;

/**
 * The heaviest month's load by the hour, from midnight, at the powerhouse.
 *
 * @param heaviestMonth from 1
 * @param dailyKwh with {@code loadFactorPercent}, of the usual day
 * @param followsMeasured whether the hours follow the measured curve rather than the class profiles
 */
public record DemandSummary(
        int heaviestMonth,
        int peakHour,
        double peakKw,
        double peakKva,
        double dailyKwh,
        double loadFactorPercent,
        List<Double> usualKw,
        List<Double> busyKw,
        List<ClassDemand> classes,
        boolean followsMeasured,
        MeasuredLoads.@Nullable MeasuredSpan measured) {

    /** The customers of one category on the busy day, at their meters. */
    public record ClassDemand(Category category, int customers, double dailyKwh, double kwAtPeak) {}

    public static DemandSummary of(VillageDemand demand, Optional<MeasuredLoads.MeasuredSpan> measured) {
        VillageDemand.MonthDemand month = demand.heaviest();
        int hour = demand.peakHour();
        List<ClassDemand> classes = new ArrayList<>();
        demand.customers().stream()
                .collect(Collectors.groupingBy(one -> one.customer().category(), TreeMap::new, Collectors.toList()))
                .forEach((category, loads) -> classes.add(new ClassDemand(
                        category,
                        loads.size(),
                        loads.stream().mapToDouble(one -> one.load().kw().sum()).sum(),
                        loads.stream().mapToDouble(one -> one.kw(hour)).sum())));
        return new DemandSummary(
                month.month(),
                hour,
                month.busy().kw().peak(),
                month.busy().kva().peak(),
                month.usual().kw().sum(),
                100 * month.usual().kw().loadFactor(),
                month.usual().kw().values(),
                month.busy().kw().values(),
                classes,
                demand.measured(),
                measured.orElse(null));
    }
}
