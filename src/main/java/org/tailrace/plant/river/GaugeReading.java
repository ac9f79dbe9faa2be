package org.tailrace.plant.river;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The water's height on a day. A later one for the same day takes its place.
 *
 * @param flowM3s if it was measured too, which makes this a point of the rating curve
 */
public record GaugeReading(
        @NotNull LocalDate date,

        @NotNull @Min(GaugeReading.LOWEST_M) @Max(GaugeReading.HIGHEST_M)
        Double heightM,

        @Nullable @PositiveOrZero @Max(GaugeReading.MOST_FLOW)
        Double flowM3s) {

    static final int LOWEST_M = -10;
    static final int HIGHEST_M = 30;
    static final int MOST_FLOW = 1_000_000;
}
