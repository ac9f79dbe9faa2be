package org.tailrace.network;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import org.tailrace.calc.loadflow.Network;

/**
 * A kind of wire.
 *
 * @param amps the allowed current
 * @param source where the figures come from
 */
public record Conductor(
        @NotBlank @Size(max = Part.LONGEST_NODE) String name,
        @NotNull @Positive @Max(1_000) Double rOhmPerKm,
        @NotNull @PositiveOrZero @Max(100) Double xOhmPerKm,
        @NotNull @Positive @Max(100_000) Double amps,
        @NotBlank @Size(max = 300) String source)
        implements Part {
    @Override
    public String label() {
        return name;
    }

    @Override
    public PartKind kind() {
        return PartKind.CONDUCTOR;
    }

    public Network.Ohms over(double metres) {
        return new Network.Ohms(rOhmPerKm, xOhmPerKm).times(metres / 1_000);
    }

    /** Its name without the size: ABC 35 and ABC 70 are of one family. */
    public String family() {
        return name.replaceFirst("\\s*[\\d/.]+$", "");
    }
}
