package org.tailrace.network;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * A switch, fuse or breaker.
 *
 * @param on the span at whose start it is, the transformer on whose secondary it is, or the source's node
 * @param ratingAmps absent for a plain switch, which protects nothing
 * @param tripAmps the current that is sure to trip it quickly; three times its rating if absent
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LineSwitch(
        @NotBlank @Size(max = Part.LONGEST_NAME) String name,
        @NotBlank @Size(max = Part.LONGEST_NAME) String on,
        boolean open,
        @Positive @Max(Part.MOST) @Nullable Double ratingAmps,
        @Positive @Max(Part.MOST) @Nullable Double tripAmps)
        implements Part {
    private static final int USUAL_TRIP_MULTIPLE = 3;

    @Override
    public String label() {
        return name;
    }

    @Override
    public PartKind kind() {
        return PartKind.SWITCH;
    }

    /** Infinite for a plain switch. */
    public double tripsAt() {
        return requireNonNullElse(
                tripAmps, ratingAmps == null ? Double.POSITIVE_INFINITY : USUAL_TRIP_MULTIPLE * ratingAmps);
    }
}
