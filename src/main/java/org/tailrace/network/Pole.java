package org.tailrace.network;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A node and where it stands, in degrees. A node that is only named as a span's end is a pole too. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Pole(
        @NotBlank @Size(max = Part.LONGEST_NODE) String name,
        @Min(-90) @Max(90) @Nullable Double latitude,
        @Min(-180) @Max(180) @Nullable Double longitude)
        implements Part {
    private static final double METRES_A_DEGREE = 111_195;

    /** Metres east and north of another pole. */
    public record Offset(double east, double north) {
        public double metres() {
            return Math.hypot(east, north);
        }
    }

    @Override
    public String label() {
        return name;
    }

    @Override
    public PartKind kind() {
        return PartKind.POLE;
    }

    public boolean hasPosition() {
        return latitude != null && longitude != null;
    }

    /** Over a village the earth is flat. Empty unless both have a position. */
    public Optional<Offset> offsetFrom(Pole origin) {
        if (latitude == null || longitude == null || origin.latitude == null || origin.longitude == null) {
            return Optional.empty();
        }
        double east = Math.IEEEremainder(longitude - origin.longitude, 360) * Math.cos(Math.toRadians(origin.latitude));
        return Optional.of(new Offset(east * METRES_A_DEGREE, (latitude - origin.latitude) * METRES_A_DEGREE));
    }
}
