package org.tailrace.plant;

import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.HeadLoss;
import org.tailrace.calc.hydro.Hydraulics;
import org.tailrace.calc.hydro.Waterway;

/**
 * Something that the water must pass.
 *
 * @param count 1 if absent
 * @param section of the penstock, from 1; if absent, the last for a valve and the first for the rest
 * @param k the share of the velocity head that it loses; a usual figure if absent
 * @param areaM2 through which the water passes, if not the pipe's; a rack needs it
 */
public record PipeFitting(
        @NotNull Kind kind,
        @Nullable @Min(1) @Max(100) Integer count,
        @Nullable @Min(1) @Max(10) Integer section,
        @Nullable @PositiveOrZero @Max(1_000) Double k,
        @Nullable @DecimalMin("0.0001") @Max(1_000) Double areaM2,
        @Nullable @Positive @Max(180) Double angleDegrees,
        @Nullable @DecimalMin("0.01") @Max(1_000) Double radiusM) {

    /** What it is. */
    public enum Kind {
        RACK(HeadLoss.Place.RACK, 1),
        INLET(HeadLoss.Place.INLET, 0.5),
        BEND(HeadLoss.Place.BEND, 0),
        VALVE(HeadLoss.Place.VALVE, 0.3),
        OTHER(HeadLoss.Place.OTHER_FITTING, 0);

        private final HeadLoss.Place place;
        private final double usualK;

        Kind(HeadLoss.Place place, double usualK) {
            this.place = place;
            this.usualK = usualK;
        }
    }

    int sectionAmong(int sections) {
        return Objects.requireNonNullElse(section, kind == Kind.VALVE ? sections : 1);
    }

    boolean standsAtEntry() {
        return kind == Kind.RACK || kind == Kind.INLET;
    }

    Waterway.Stretch stretch(int number, double diameterM) {
        double usual = kind == Kind.BEND && radiusM != null && angleDegrees != null
                ? Hydraulics.bendCoefficient(diameterM, radiusM, angleDegrees)
                : kind.usualK;
        return Waterway.Stretch.local(
                kind.place,
                number,
                Objects.requireNonNullElse(k, usual) * Objects.requireNonNullElse(count, 1),
                Objects.requireNonNullElse(areaM2, Hydraulics.pipeArea(diameterM)));
    }
}
