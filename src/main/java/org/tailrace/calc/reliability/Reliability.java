package org.tailrace.calc.reliability;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The reliability of supply over a stretch of time.
 *
 * @param minutes the length of that time
 * @param faultMinutes how much of it anybody at all was off through a fault
 * @param byCause the unplanned part, split
 */
public record Reliability(double minutes, double faultMinutes, Map<Cause, Indices> byCause, Indices planned) {
    public static final Reliability NONE = new Reliability(0, 0, Map.of(), Indices.NONE);

    public Indices unplanned() {
        return byCause.values().stream().reduce(Indices.NONE, Indices::plus);
    }

    /** The share of the time that the average customer had supply, planned outages counted too. */
    public @Nullable Double availabilityPercent() {
        return availabilityAfter(unplanned().plus(planned));
    }

    /** The same, had these been the only outages. */
    public @Nullable Double availabilityAfter(Indices lost) {
        return minutes == 0 ? null : 100 * (1 - lost.saidiMinutes() / minutes);
    }

    /** The hours without any fault, for each of so many failures; absent if there was none. */
    public @Nullable Double hoursBetween(int failures) {
        return failures == 0 ? null : (minutes - faultMinutes) / 60 / failures;
    }

    public Reliability plus(Reliability other) {
        Map<Cause, Indices> causes = new EnumMap<>(Cause.class);
        causes.putAll(byCause);
        other.byCause.forEach((cause, indices) -> causes.merge(cause, indices, Indices::plus));
        return new Reliability(
                minutes + other.minutes, faultMinutes + other.faultMinutes, causes, planned.plus(other.planned));
    }
}
