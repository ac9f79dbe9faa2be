package org.tailrace.maintenance.plans;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.platform.text.Text;

/**
 * When a plan falls due: by whichever of the calendar, the running hours and an event comes first. Both intervals
 * count from the day on which it was last done.
 *
 * @param step days if absent
 * @param firstDueOn by the calendar it is never due before this; the day that the plan is saved if absent
 * @param engine the turbine if absent
 */
public record Schedule(
        @Nullable @Min(1) @Max(400) Integer every,
        @Nullable TimeStep step,
        @Nullable LocalDate firstDueOn,
        @Nullable @Min(1) @Max(200_000) Integer everyHours,
        @Nullable Engine engine,
        @Nullable @Size(max = 10) List<@NotNull Hazard> after) {

    public List<Hazard> hazards() {
        return requireNonNullElse(after, List.of());
    }

    /** Absent for a plan that the calendar does not bring round. */
    public Optional<LocalDate> dueAfter(@Nullable LocalDate lastDone, SchemeCalendar calendar) {
        if (every == null || firstDueOn == null) {
            return Optional.empty();
        }
        LocalDate next = lastDone == null ? firstDueOn : later(lastDone, 1, calendar);
        return Optional.of(next.isBefore(firstDueOn) ? firstDueOn : next);
    }

    /** The day that a round falls due, and those on which the later rounds would, up to a last day. */
    public List<LocalDate> rounds(LocalDate due, LocalDate until, SchemeCalendar calendar) {
        List<LocalDate> days = new ArrayList<>();
        for (LocalDate day = due; !day.isAfter(until); day = later(due, days.size(), calendar)) {
            days.add(day);
        }
        return days;
    }

    /** The rounds whose whole interval had gone by on a day. Nobody can make those up, so they are only counted. */
    public List<LocalDate> missed(@Nullable LocalDate lastDone, LocalDate day, SchemeCalendar calendar) {
        List<LocalDate> rounds = dueAfter(lastDone, calendar)
                .map(due -> rounds(due, day, calendar))
                .orElse(List.of());
        return rounds.subList(0, Math.max(0, rounds.size() - 1));
    }

    /** In words, a phrase for each way of falling due. */
    public List<Text> phrases() {
        List<Text> phrases = new ArrayList<>();
        if (every != null) {
            phrases.add(Text.of(
                    switch (requireNonNullElse(step, TimeStep.DAYS)) {
                        case DAYS -> "plans.every.days";
                        case WEEKS -> "plans.every.weeks";
                        case MONTHS -> "plans.every.months";
                        case YEARS -> "plans.every.years";
                    },
                    every));
        }
        if (everyHours != null) {
            phrases.add(Text.of(engine == Engine.DIESEL ? "plans.every.dieselHours" : "plans.every.hours", everyHours));
        }
        hazards().forEach(hazard -> phrases.add(Text.of("plans.after", hazard)));
        return phrases;
    }

    Schedule startingOn(LocalDate day) {
        return new Schedule(
                every,
                requireNonNullElse(step, TimeStep.DAYS),
                requireNonNullElse(firstDueOn, day),
                everyHours,
                requireNonNullElse(engine, Engine.TURBINE),
                hazards().stream().distinct().sorted().toList());
    }

    /** Counted from the one day, so that the 31st comes back after February. */
    LocalDate later(LocalDate day, long intervals, SchemeCalendar calendar) {
        return requireNonNullElse(step, TimeStep.DAYS).after(day, intervals * requireNonNullElse(every, 1), calendar);
    }
}
