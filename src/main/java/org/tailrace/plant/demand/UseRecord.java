package org.tailrace.plant.demand;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tailrace.calc.billing.Supply;
import org.tailrace.calc.calendar.Period;

/** One customer's kWh in up to twelve months, and the days that they cover. */
final class UseRecord {
    private final List<Period> months;
    private final double[] kwh;
    private LocalDate first = LocalDate.MAX;
    private LocalDate last = LocalDate.MIN;

    UseRecord(List<Period> months) {
        this.months = months;
        kwh = new double[months.size()];
    }

    /** Spread evenly over its days, since a bill after a missed visit covers several months. */
    void add(LocalDate from, LocalDate to, double used) {
        long days = Math.max(1, ChronoUnit.DAYS.between(from, to) + 1);
        for (int index = 0; index < kwh.length; index++) {
            kwh[index] += used * daysWithin(months.get(index), from, to) / days;
        }
        cover(from, to);
    }

    /** Days whose use is known, even if it is none. */
    void cover(LocalDate from, LocalDate to) {
        first = from.isBefore(first) ? from : first;
        last = to.isAfter(last) ? to : last;
    }

    double kwh(int month) {
        return kwh[month];
    }

    double totalKwh() {
        return Math.max(0, Arrays.stream(kwh).sum());
    }

    /** Those of the month that are covered and on which there was a supply. */
    long days(int month, List<Supply> supplies) {
        long days = 0;
        for (Supply supply : supplies) {
            days += daysWithin(
                    months.get(month),
                    Collections.max(List.of(first, supply.first())),
                    Collections.min(List.of(last, Objects.requireNonNullElse(supply.last(), last))));
        }
        return days;
    }

    long totalDays(List<Supply> supplies) {
        return IntStream.range(0, kwh.length)
                .mapToLong(month -> days(month, supplies))
                .sum();
    }

    private static long daysWithin(Period month, LocalDate from, LocalDate to) {
        long start = Math.max(from.toEpochDay(), month.first().toEpochDay());
        return Math.max(0, Math.min(to.toEpochDay(), month.last().toEpochDay()) - start + 1);
    }
}
