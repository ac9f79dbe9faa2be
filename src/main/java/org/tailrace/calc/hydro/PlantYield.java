package org.tailrace.calc.hydro;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a plant can make from its river, if every kWh finds a use.
 *
 * @param capacityKw with all the water that it can take
 * @param firmFlowM3s in the river, on 95% of days
 */
public record PlantYield(
        double capacityKw,
        double firmFlowM3s,
        double firmKw,
        double yearlyKwh,
        double plantFactorPercent,
        List<MonthYield> months) {

    public static final int HOURS_A_YEAR = 8_760;

    /** A month, from 1, of a mean year. */
    public record MonthYield(
            int month, int measuredDays, double meanFlowM3s, double firmFlowM3s, double firmKw, double kwh) {}

    public static PlantYield of(Station station, RiverYear river) {
        List<MonthYield> months = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> new MonthYield(
                        month,
                        river.measuredDays(month),
                        river.mean(month, flow -> flow),
                        river.firmFlow(month),
                        station.atRiverFlow(river.firmFlow(month)).kw(),
                        river.mean(month, flow -> station.atRiverFlow(flow).kw())
                                * DayCurve.HOURS
                                * RiverYear.daysIn(month)))
                .toList();
        double capacity = station.full().kw();
        double firm = river.duration().exceeded(RiverYear.FIRM_PERCENT);
        double kwh = months.stream().mapToDouble(MonthYield::kwh).sum();
        return new PlantYield(
                capacity, firm, station.atRiverFlow(firm).kw(), kwh, 100 * kwh / (capacity * HOURS_A_YEAR), months);
    }

    /** The most that a village can take in a year: a load of this shape, grown until its peak is the plant's capacity. */
    public static double usableKwh(Station station, RiverYear river, DayCurve shape) {
        DayCurve grown = shape.times(station.full().kw() / shape.peak());
        return IntStream.rangeClosed(1, 12)
                .mapToDouble(month -> RiverYear.daysIn(month)
                        * river.mean(month, flow -> {
                            double kw = station.atRiverFlow(flow).kw();
                            return DayCurve.of(hour -> Math.min(kw, grown.at(hour)))
                                    .sum();
                        }))
                .sum();
    }
}
