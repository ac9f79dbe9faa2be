package org.tailrace.calc.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Sets a day's load at the powerhouse against what a plant gives from one river flow. */
public final class PowerBalance {
    private static final int FLOW_STEPS = 400;
    private static final int MOST_ADDED = 100_000;
    private static final int MOST_YEARS = 50;
    private static final DayCurve DAYTIME = DayCurve.between(8, 17, 1);

    /** The tightest hour in kW, and the least that is left of the running generators' kVA in any hour. */
    public record Margin(int hour, double outputKw, double loadKw, double kw, double ratedKva, double kva) {
        public boolean fits() {
            return kw >= -1e-9 && kva >= -1e-9;
        }
    }

    private final Station station;
    private final double flow;
    private final DailyPond pond;
    private final Output steady;
    private final double[] kwByStep = new double[FLOW_STEPS + 1];

    public PowerBalance(Station station, double riverFlow, DailyPond pond) {
        this.station = station;
        this.pond = pond;
        flow = Math.min(station.usableFlow(riverFlow), station.waterway().mostFlow());
        steady = station.atTurbineFlow(flow);
        Arrays.fill(kwByStep, Double.NaN);
    }

    /** What the customers can draw from an output. */
    public static double carriedKw(double outputKw, double loss) {
        return outputKw * (1 - loss);
    }

    /** @param peakKw at the customers' meters */
    public static double backupKw(double peakKw, double carriedKw, double backupLoss) {
        return Math.max(0, peakKw - carriedKw) / (1 - backupLoss);
    }

    public Margin margin(DayLoad load) {
        return margin(load, pond);
    }

    /** What the plant can give in each hour of a day with this load. */
    public DayCurve outputKw(DayLoad load) {
        List<Output> outputs = byHour(load.kw(), pond);
        return DayCurve.of(hour -> outputs.get(hour).kw());
    }

    /** The pond that would carry the load. Empty if none would, for want of water or of machines. */
    public OptionalDouble pondNeededM3(DayLoad load) {
        double needed = flowFor(load.kw().peak());
        if (needed > pond.mostPeakFlow(flow)) {
            return OptionalDouble.empty();
        }
        double volume = Math.max(0, pond.volumeFor(needed, flow));
        return margin(load, new DailyPond(volume, pond.peakHours())).fits()
                ? OptionalDouble.of(volume)
                : OptionalDouble.empty();
    }

    /** How many of a further load fit. */
    public int roomFor(DayLoad load, DayLoad each) {
        IntPredicate fits = count -> margin(load.plus(each.times(count))).fits();
        int low = 0;
        int high = MOST_ADDED;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (fits.test(middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The first year in which the growing load no longer fits: 0 if it does not now, and empty if it fits for 50. */
    public OptionalInt yearsUntilFull(DayLoad load, double growth) {
        return IntStream.rangeClosed(0, MOST_YEARS)
                .filter(year -> !margin(load.times(Math.pow(1 + growth, year))).fits())
                .findFirst();
    }

    /** The kW that are spare in every hour from 8 to 17. */
    public double daytimeSpareKw(DayLoad load) {
        double least = IntStream.range(0, DayCurve.HOURS)
                .filter(hour -> DAYTIME.at(hour) > 0)
                .mapToDouble(hour -> Math.max(0, steady.kw() - load.kw().at(hour)))
                .min()
                .orElseThrow();
        return Math.min(least, daytimeSpareKwh(load) / DAYTIME.sum());
    }

    /** What is spare in those hours of one day, after any pond has been filled. */
    public double daytimeSpareKwh(DayLoad load) {
        double spare = DayCurve.of(hour -> Math.max(0, steady.kw() - load.kw().at(hour)))
                .times(DAYTIME)
                .sum();
        return pond.volumeM3() > 0
                ? Math.min(
                        spare,
                        Math.max(0, steady.kw() * DayCurve.HOURS - load.kw().sum()))
                : spare;
    }

    private Margin margin(DayLoad load, DailyPond stored) {
        List<Output> outputs = byHour(load.kw(), stored);
        DayCurve kva = load.kva();
        int hour = DayCurve.of(at -> load.kw().at(at) - outputs.get(at).kw()).peakHour();
        int kvaHour = DayCurve.of(at -> kva.at(at) - outputs.get(at).kva()).peakHour();
        double output = outputs.get(hour).kw();
        double ratedKva = outputs.get(kvaHour).kva();
        return new Margin(
                hour, output, load.kw().at(hour), output - load.kw().at(hour), ratedKva, ratedKva - kva.at(kvaHour));
    }

    /** In the heaviest hours the pond adds what it holds, or what the other hours can spare to fill it. */
    private List<Output> byHour(DayCurve kw, DailyPond stored) {
        List<Output> outputs = new ArrayList<>(java.util.Collections.nCopies(DayCurve.HOURS, steady));
        if (stored.volumeM3() > 0) {
            List<Integer> heaviestFirst = IntStream.range(0, DayCurve.HOURS)
                    .boxed()
                    .sorted(Comparator.comparingDouble(hour -> -kw.at(hour)))
                    .toList();
            double spare = heaviestFirst.stream()
                    .skip(stored.peakHours())
                    .mapToDouble(hour -> Math.max(0, flow - flowFor(kw.at(hour))))
                    .sum();
            Output drawing = station.atTurbineFlow(flow + Math.min(stored.addedFlow(), spare / stored.peakHours()));
            heaviestFirst.stream().limit(stored.peakHours()).forEach(hour -> outputs.set(hour, drawing));
        }
        return outputs;
    }

    /** The least flow that gives so many kW, rounded up to a step; infinite if none does. */
    private double flowFor(double kw) {
        for (int step = 0; step <= FLOW_STEPS; step++) {
            double tried = station.designFlow() * step / FLOW_STEPS;
            if (Double.isNaN(kwByStep[step])) {
                kwByStep[step] = station.atTurbineFlow(tried).kw();
            }
            if (kwByStep[step] >= kw) {
                return tried;
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
