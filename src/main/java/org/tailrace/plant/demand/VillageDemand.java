package org.tailrace.plant.demand;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.customers.Category;

/**
 * What the connected customers draw.
 *
 * @param customers on the busy day of the heaviest month
 * @param newcomers by category, one more customer like those there are, on that day and at their meter
 * @param months January first
 * @param measured whether the hours follow a measured curve
 */
public record VillageDemand(
        List<CustomerLoad> customers,
        Map<Category, DayLoad> newcomers,
        List<MonthDemand> months,
        int heaviestMonth,
        boolean measured) {

    /**
     * A month's load at the powerhouse, so with the losses of the lines.
     *
     * @param month from 1
     * @param busy the usual day, raised to the highest peak that was recorded
     * @param recordedPeakKw from the plant log or the measured curve
     */
    public record MonthDemand(
            int month,
            DayLoad usual,
            DayLoad busy,
            @Nullable Double recordedPeakKw) {}

    public MonthDemand heaviest() {
        return months.get(heaviestMonth - 1);
    }

    /** From 0 to 23. */
    public int peakHour() {
        return heaviest().busy().kw().peakHour();
    }

    public DayLoad newcomer(Category category) {
        return Objects.requireNonNull(newcomers.get(category));
    }
}
