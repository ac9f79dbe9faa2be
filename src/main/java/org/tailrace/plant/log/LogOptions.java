package org.tailrace.plant.log;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a scheme keeps its log.
 *
 * @param gauges the columns of its sheet
 * @param ranges the normal values
 * @param shortfallPercent how far output may fall below what head and flow should give
 */
public record LogOptions(
        @NotNull @Size(min = 1, max = 18) List<@NotNull Gauge> gauges,
        @NotNull Map<Gauge, @NotNull Range> ranges,
        @NotNull @Min(1) @Max(90) Integer shortfallPercent) {

    /** Either end may be open. */
    public record Range(@Nullable BigDecimal low, @Nullable BigDecimal high) {
        static final Range ANY = new Range(null, null);

        static Range of(@Nullable Integer low, int high) {
            return new Range(low == null ? null : BigDecimal.valueOf(low), BigDecimal.valueOf(high));
        }
    }

    /** For a 230 V, 50 Hz plant. */
    static LogOptions usual() {
        Range volts = Range.of(207, 253);
        return new LogOptions(
                List.copyOf(EnumSet.complementOf(EnumSet.of(Gauge.HOUR_METER, Gauge.WINDING_C, Gauge.RIVER_M))),
                new EnumMap<>(Map.of(
                        Gauge.VOLTS_A,
                        volts,
                        Gauge.VOLTS_B,
                        volts,
                        Gauge.VOLTS_C,
                        volts,
                        Gauge.HERTZ,
                        Range.of(48, 52),
                        Gauge.POWER_FACTOR,
                        new Range(new BigDecimal("0.8"), null),
                        Gauge.BEARING_C,
                        Range.of(null, 50),
                        Gauge.WINDING_C,
                        Range.of(null, 100))),
                15);
    }

    public Range rangeOf(Gauge gauge) {
        return ranges.getOrDefault(gauge, Range.ANY);
    }
}
