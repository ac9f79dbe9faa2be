package org.tailrace.plant.log;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.NumberSerializer;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the gauges showed on one hour. Those that were not read are absent. */
public record LogHour(
        Instant at,

        @JsonSerialize(contentUsing = LogHour.AsNumber.class)
        Map<Gauge, BigDecimal> values,

        @Nullable String remark) {

    public @Nullable BigDecimal value(Gauge gauge) {
        return values.get(gauge);
    }

    boolean saysNothing() {
        return values.isEmpty() && remark == null;
    }

    /** A plant that stands still shows no volts, and that is no reason for a warning. */
    boolean showsRunning() {
        return Stream.of(Gauge.KW, Gauge.BALLAST_KW, Gauge.HERTZ, Gauge.VOLTS_A, Gauge.VOLTS_B, Gauge.VOLTS_C)
                .map(values::get)
                .anyMatch(value -> value != null && value.signum() > 0);
    }

    boolean agreesOn(Gauge gauge, LogHour other) {
        BigDecimal one = value(gauge);
        BigDecimal two = other.value(gauge);
        return (one == null || two == null) ? (one == null && two == null) : one.compareTo(two) == 0;
    }

    boolean agreesWith(LogHour other) {
        return Objects.equals(remark, other.remark) && Gauge.ALL.stream().allMatch(gauge -> agreesOn(gauge, other));
    }

    /** Engineering values are numbers in JSON, where other decimals are strings. */
    public static final class AsNumber extends NumberSerializer {
        private static final long serialVersionUID = 1L;

        public AsNumber() {
            super(BigDecimal.class);
        }
    }
}
