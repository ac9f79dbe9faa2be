package org.tailrace.plant.river;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.RatingCurve;
import org.tailrace.calc.hydro.RiverYear;

/**
 * All that is known of the river at the intake.
 *
 * @param days one flow a day, from its surest source
 * @param stored how many days each source has, used or not
 * @param rating absent with a weir, or with fewer than three gaugings
 * @param warnings what the reader should know before trusting it
 */
public record RiverRecord(
        NavigableMap<LocalDate, RiverDay> days,
        Map<FlowSource, Integer> stored,
        @Nullable RatingCurve rating,
        List<String> warnings) {

    /** A day's flow at the intake. */
    public record RiverDay(LocalDate date, double flowM3s, FlowSource source) {}

    /** Empty if no day has a flow. */
    public Optional<RiverYear> year() {
        return days.isEmpty()
                ? Optional.empty()
                : Optional.of(new RiverYear(
                        days.values().stream().collect(Collectors.toMap(RiverDay::date, RiverDay::flowM3s))));
    }

    /** Between the first day and the last. They are left out, never filled in. */
    public long missingDays() {
        return days.isEmpty() ? 0 : ChronoUnit.DAYS.between(days.firstKey(), days.lastKey()) + 1 - days.size();
    }
}
