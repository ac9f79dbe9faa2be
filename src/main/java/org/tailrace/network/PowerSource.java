package org.tailrace.network;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.loadflow.Network;

/**
 * Where power comes in. Volts are line to line.
 *
 * @param perUnit the share of those volts that its regulator holds; 1 if absent
 * @param kva the generator's size. Without it the source is taken not to give way to a fault or a starting motor
 * @param xPercent the generator's transient reactance; 25 if absent
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PowerSource(
        @NotBlank @Size(max = Part.LONGEST_NODE) String node,
        @NotNull @Positive @Max(Part.MOST) Double volts,
        @Positive @Max(2) @Nullable Double perUnit,
        @Positive @Max(Part.MOST) @Nullable Double kva,
        @Positive @Max(300) @Nullable Double xPercent) {
    private static final double USUAL_X_PERCENT = 25;

    public double held() {
        return requireNonNullElse(perUnit, 1.0);
    }

    public PowerSource holding(double share) {
        return new PowerSource(node, volts, share, kva, xPercent);
    }

    public Network.Ohms generator() {
        return kva == null
                ? Network.Ohms.NONE
                : new Network.Ohms(
                        0, requireNonNullElse(xPercent, USUAL_X_PERCENT) / 100 * volts * volts / (kva * 1_000));
    }
}
