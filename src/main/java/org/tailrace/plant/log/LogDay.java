package org.tailrace.plant.log;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A day's sheet.
 *
 * @param before the last row before the day
 * @param kwh what the counter advanced from midnight to the next, or to the day's last reading
 */
public record LogDay(
        LocalDate date,
        List<LogHour> hours,
        @Nullable LogHour before,
        List<LogWarning> warnings,
        List<LogEvent> events,
        List<Superseded> superseded,
        @Nullable BigDecimal kwh,
        @Nullable BigDecimal peakKw,
        BigDecimal runningHours) {

    /** What a row said until somebody changed it. */
    public record Superseded(LogHour hour, Instant changedAt, String changedBy) {}
}
