package org.tailrace.plant.log;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.platform.text.Text;

/**
 * A shift, a gate operation or a run of the diesel set.
 *
 * @param name who was on duty, or which gate
 */
public record LogEvent(
        long number,
        Kind kind,
        Instant start,
        @Nullable Instant end,
        @Nullable String name,
        @Nullable Integer openingPercent,
        @Nullable BigDecimal litres,
        @Nullable BigDecimal kwh,
        @Nullable String remark,
        String recordedBy) {

    public enum Kind {
        SHIFT,
        GATE,
        DIESEL
    }

    public BigDecimal hours() {
        return BigDecimal.valueOf(end == null ? 0 : Duration.between(start, end).toMinutes())
                .divide(BigDecimal.valueOf(60), 2, RoundingMode.HALF_UP);
    }

    public Text words() {
        return switch (kind) {
            case SHIFT -> Text.of("plantlog.event.shift", name, end);
            case GATE -> Text.of("plantlog.event.gate", name, openingPercent);
            case DIESEL ->
                kwh == null
                        ? Text.of("plantlog.event.diesel", Kwh.tidy(hours()), litres)
                        : Text.of("plantlog.event.dieselKwh", Kwh.tidy(hours()), litres, kwh);
        };
    }
}
