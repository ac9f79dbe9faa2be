package org.tailrace.plant.river;

import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.Hydraulics;

/**
 * How readings become flows at the intake.
 *
 * @param weirWidthM of a rectangular measuring weir; if absent, heights go through the rating curve
 * @param siteAreaKm2 with {@code gaugeAreaKm2}, what a nearby gauge's flows are scaled by
 * @param siteRainMm with {@code gaugeRainMm}, a year's rain; taken as equal if absent
 */
public record RiverSettings(
        @Nullable @DecimalMin("0.05") @Max(100) Double weirWidthM,
        @Nullable @DecimalMin("0.01") @Max(10_000_000) Double siteAreaKm2,
        @Nullable @DecimalMin("0.01") @Max(10_000_000) Double gaugeAreaKm2,
        @Nullable @Min(1) @Max(20_000) Double siteRainMm,
        @Nullable @Min(1) @Max(20_000) Double gaugeRainMm) {

    static final RiverSettings NONE = new RiverSettings(null, null, null, null, null);

    /** Absent until both areas are known. */
    public @Nullable Double transferFactor() {
        if (siteAreaKm2 == null || gaugeAreaKm2 == null) {
            return null;
        }
        return Hydraulics.transferFactor(
                siteAreaKm2,
                gaugeAreaKm2,
                Objects.requireNonNullElse(siteRainMm, 1.0),
                Objects.requireNonNullElse(gaugeRainMm, 1.0));
    }
}
