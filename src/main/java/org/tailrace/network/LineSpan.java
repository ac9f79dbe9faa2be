package org.tailrace.network;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * The wires between two nodes. They are given by a conductor's name, or by their ohms.
 *
 * @param lengthM if absent, the distance between the poles
 * @param neutral the neutral's conductor, where it differs
 * @param earthOhms makes the earth the return: the resistance of the earthing rods that this span's current passes
 * @param amps the allowed current, in place of the conductor's
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LineSpan(
        @Size(max = Part.LONGEST_NAME) @Nullable String name,
        @NotBlank @Size(max = Part.LONGEST_NODE) String from,
        @NotBlank @Size(max = Part.LONGEST_NODE) String to,
        @PositiveOrZero @Max(Part.MOST) @Nullable Double lengthM,

        @jakarta.validation.constraints.Pattern(regexp = Part.PHASES, message = "network.phases") @Nullable
        String phases,

        @Size(max = Part.LONGEST_NODE) @Nullable String conductor,
        @Size(max = Part.LONGEST_NODE) @Nullable String neutral,
        @PositiveOrZero @Max(Part.MOST) @Nullable Double earthOhms,
        @Positive @Max(Part.MOST) @Nullable Double amps,
        @PositiveOrZero @Max(Part.MOST) @Nullable Double rOhmPerKm,
        @Min(-Part.MOST) @Max(Part.MOST) @Nullable Double xOhmPerKm,
        @PositiveOrZero @Max(Part.MOST) @Nullable Double neutralROhmPerKm,
        @Min(-Part.MOST) @Max(Part.MOST) @Nullable Double neutralXOhmPerKm,
        @PositiveOrZero @Max(Part.MOST) @Nullable Double r0OhmPerKm,
        @Min(-Part.MOST) @Max(Part.MOST) @Nullable Double x0OhmPerKm)
        implements Part {
    public static LineSpan of(
            String from, String to, @Nullable Double lengthM, @Nullable String phases, String conductor) {
        return new LineSpan(
                null, from, to, lengthM, phases, conductor, null, null, null, null, null, null, null, null, null);
    }

    @Override
    public String label() {
        return name == null || name.isBlank() ? from + "–" + to : name;
    }

    @Override
    public PartKind kind() {
        return PartKind.SPAN;
    }

    /** With every wire, the neutral too, of another conductor. */
    public LineSpan rewired(String with) {
        return new LineSpan(
                name, from, to, lengthM, phases, with, null, earthOhms, null, null, null, null, null, null, null);
    }
}
