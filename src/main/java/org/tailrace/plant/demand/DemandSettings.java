package org.tailrace.plant.demand;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;

/**
 * What the demand and the load check assume.
 *
 * @param lossPercent of the output, lost between the powerhouse and the meters
 * @param growthPercent of demand, each year
 * @param peakHours for how long a daily pond is drawn on
 * @param lampWatts of each lamp on a flat tariff
 */
public record DemandSettings(
        @NotNull @PositiveOrZero @Max(60) Double lossPercent,
        @NotNull @PositiveOrZero @Max(100) Double growthPercent,
        @NotNull @Min(1) @Max(12) Integer peakHours,
        @NotNull @Min(1) @Max(1_000) Double lampWatts) {

    static final DemandSettings USUAL = new DemandSettings(10.0, 5.0, 4, 12.0);

    /** The share of the output that reaches the meters. */
    public double reaching() {
        return 1 - lossPercent / 100;
    }
}
