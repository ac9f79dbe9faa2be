package org.tailrace.calc.hydro;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/** A year or less of measured load, summed up by month and hour. */
public record MeasuredYear(List<Cell> cells) {
    /** The samples of one hour of the day in one month, from 1. */
    public record Cell(int month, int hour, int samples, double meanKw, double highestKw) {}

    /** A month has a curve of its own once each hour has been measured this often. */
    private static final int ENOUGH_SAMPLES = 7;

    public MeasuredYear {
        cells = List.copyOf(cells);
    }

    /** Whether every hour of the day was measured at some time. */
    public boolean isWholeDay() {
        return cells.stream().map(Cell::hour).distinct().count() == DayCurve.HOURS;
    }

    /**
     * A month's usual day: its own, or else the whole record's, moved to the month's season.
     *
     * @param season a month's use as a share of the year's mean
     */
    public DayCurve usualDay(int month, IntToDoubleFunction season) {
        List<Cell> own = cells.stream()
                .filter(cell -> cell.month() == month && cell.samples() >= ENOUGH_SAMPLES)
                .toList();
        if (own.size() == DayCurve.HOURS) {
            return mean(own);
        }
        double measuredSeason = cells.stream()
                        .mapToDouble(cell -> cell.samples() * season.applyAsDouble(cell.month()))
                        .sum()
                / cells.stream().mapToInt(Cell::samples).sum();
        return mean(cells).times(measuredSeason > 0 ? season.applyAsDouble(month) / measuredSeason : 1);
    }

    public OptionalDouble highestKw(int month) {
        return cells.stream()
                .filter(cell -> cell.month() == month)
                .mapToDouble(Cell::highestKw)
                .max();
    }

    private static DayCurve mean(List<Cell> cells) {
        double[] kw = new double[DayCurve.HOURS];
        int[] samples = new int[DayCurve.HOURS];
        for (Cell cell : cells) {
            kw[cell.hour()] += cell.meanKw() * cell.samples();
            samples[cell.hour()] += cell.samples();
        }
        return DayCurve.of(hour -> samples[hour] == 0 ? 0 : kw[hour] / samples[hour]);
    }
}
