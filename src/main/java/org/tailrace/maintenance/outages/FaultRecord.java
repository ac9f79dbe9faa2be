package org.tailrace.maintenance.outages;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.reliability.Cause;

/**
 * What is known of an outage, apart from where and when.
 *
 * @param relays the relays, breakers or fuses that tripped
 * @param loadKw just before it
 */
public record FaultRecord(
        @NotNull Cause cause,
        @Nullable @Size(max = 1000) String description,
        @Nullable @Size(max = 100) String weather,
        @Nullable @Size(max = 300) String relays,
        @Nullable @PositiveOrZero @Max(100_000) Double loadKw,
        @Nullable @Size(max = 2000) String stepsTaken,
        @Nullable @Size(max = 1000) String temporaryRepair,
        @Nullable @Size(max = 1000) String finalRepair) {

    /** A heading's key, and what stands under it. */
    public record Fact(String label, Object value) {}

    /** Those that are filled in. */
    public List<Fact> facts() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        all.put("outages.cause", cause);
        all.put("outages.description", description);
        all.put("outages.weather", weather);
        all.put("outages.relays", relays);
        all.put("outages.loadKw", loadKw == null ? null : BigDecimal.valueOf(loadKw));
        all.put("outages.stepsTaken", stepsTaken);
        all.put("outages.temporaryRepair", temporaryRepair);
        all.put("outages.finalRepair", finalRepair);
        List<Fact> facts = new ArrayList<>();
        all.forEach((label, value) -> {
            if (value != null) {
                facts.add(new Fact(label, value));
            }
        });
        return facts;
    }
}
