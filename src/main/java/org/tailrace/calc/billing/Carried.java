package org.tailrace.calc.billing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.metering.Reading;

/**
 * What a bill hands on to the next. Each bill starts where the one before stopped, which is why every kWh and every
 * day is billed once, and why cancelling a bill needs to restore nothing.
 *
 * @param billedUntil the last day billed
 * @param finishedFitting the id of the latest fitting that has been billed to its final reading, or 0
 * @param positions the last billed reading of each register of the later fittings
 * @param estimates what has been billed on estimates since those readings
 * @param history up to twelve months, oldest first
 */
public record Carried(
        LocalDate billedUntil,
        long finishedFitting,
        List<Position> positions,
        @Nullable Estimates estimates,
        List<MonthUse> history) {
    private static final int USUAL_MONTHS = 3;

    /** Where a fitting's register was last billed to. */
    public record Position(long fitting, Reading reading) {}

    /** Billed from a day on without a reading, and to be given back when one comes. */
    public record Estimates(LocalDate since, BigDecimal kwh, BigDecimal sales, BigDecimal tax) {}

    /** A reading that covers several months is spread over them. */
    public record MonthUse(
            String period, BigDecimal kwh, @Nullable BigDecimal demandKw, boolean estimated) {}

    /** For an account that has never been billed. */
    public static Carried nothing(Period booksStart) {
        return new Carried(booksStart.first().minusDays(1), 0, List.of(), null, List.of());
    }

    /** The mean of the last three months that were read, if any were. */
    public @Nullable BigDecimal usualKwh() {
        List<BigDecimal> read = history.stream()
                .filter(month -> !month.estimated())
                .map(MonthUse::kwh)
                .toList();
        List<BigDecimal> latest = read.subList(Math.max(0, read.size() - USUAL_MONTHS), read.size());
        return latest.isEmpty()
                ? null
                : Kwh.sum(latest).divide(BigDecimal.valueOf(latest.size()), 2, RoundingMode.HALF_UP);
    }

    /** The first day that no real reading has settled. */
    LocalDate unsettledFrom() {
        return estimates == null ? billedUntil.plusDays(1) : estimates.since();
    }
}
