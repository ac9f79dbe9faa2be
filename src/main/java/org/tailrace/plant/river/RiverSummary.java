package org.tailrace.plant.river;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.FlowDuration;
import org.tailrace.calc.hydro.RatingCurve;
import org.tailrace.calc.hydro.RiverYear;

/**
 * The river at the intake, in m³/s. The dates and flows are absent until a day has a flow.
 *
 * @param stored how many days each source has, used or not
 * @param q95 the firm flow
 */
public record RiverSummary(
        int days,
        long missingDays,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        Map<FlowSource, Integer> stored,
        @Nullable Double q50,
        @Nullable Double q90,
        @Nullable Double q95,
        List<Exceeded> durationCurve,
        @Nullable RatingCurve ratingCurve,
        List<String> warnings) {

    /** The flow that is reached on a share of days. */
    public record Exceeded(int percent, double flowM3s) {}

    public static RiverSummary of(RiverRecord river) {
        Optional<FlowDuration> curve = river.year().map(RiverYear::duration);
        boolean any = curve.isPresent();
        return new RiverSummary(
                river.days().size(),
                river.missingDays(),
                any ? river.days().firstKey() : null,
                any ? river.days().lastKey() : null,
                river.stored(),
                curve.map(flows -> flows.exceeded(50)).orElse(null),
                curve.map(flows -> flows.exceeded(90)).orElse(null),
                curve.map(flows -> flows.exceeded(RiverYear.FIRM_PERCENT)).orElse(null),
                curve.stream()
                        .flatMap(flows -> IntStream.rangeClosed(1, 20)
                                .mapToObj(step -> new Exceeded(5 * step, flows.exceeded(5 * step))))
                        .toList(),
                river.rating(),
                river.warnings());
    }
}
