package org.tailrace.network;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.loadflow.Network;
import org.tailrace.calc.loadflow.Phase;

/**
 * Fed at {@code from}.
 *
 * @param phases of the primary: three for a Dyn11, as when absent; one or two for a single-phase unit
 * @param tapPercent by how much the tap raises the secondary's volts
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Transformer(
        @Size(max = Part.LONGEST_NAME) @Nullable String name,
        @NotBlank @Size(max = Part.LONGEST_NODE) String from,
        @NotBlank @Size(max = Part.LONGEST_NODE) String to,
        @NotNull @Positive @Max(Part.MOST) Double kva,
        @NotNull @Positive @Max(Part.MOST) Double primaryVolts,
        @NotNull @Positive @Max(Part.MOST) Double secondaryVolts,
        @NotNull @PositiveOrZero @Max(100) Double rPercent,
        @NotNull @PositiveOrZero @Max(100) Double xPercent,
        @PositiveOrZero @Max(Part.MOST) @Nullable Double noLoadLossW,
        @Min(-20) @Max(20) @Nullable Double tapPercent,

        @jakarta.validation.constraints.Pattern(regexp = Part.PHASES, message = "network.phases") @Nullable
        String phases)
        implements Part {
    @Override
    public String label() {
        return name == null || name.isBlank() ? from + "–" + to : name;
    }

    @Override
    public PartKind kind() {
        return PartKind.TRANSFORMER;
    }

    public double tap() {
        return requireNonNullElse(tapPercent, 0.0);
    }

    public Transformer tapped(double percent) {
        return new Transformer(
                name, from, to, kva, primaryVolts, secondaryVolts, rPercent, xPercent, noLoadLossW, percent, phases);
    }

    /** In each phase of the secondary. */
    double ratedAmps() {
        return kva * 1_000 / secondaryVolts / (Phase.of(phases).size() == 3 ? Math.sqrt(3) : 1);
    }

    Network.Transformer toBranch(boolean isOpen) {
        return new Network.Transformer(
                from,
                to,
                Phase.of(phases),
                kva,
                primaryVolts,
                secondaryVolts,
                new Network.Ohms(rPercent, xPercent),
                requireNonNullElse(noLoadLossW, 0.0),
                tap(),
                isOpen);
    }
}
