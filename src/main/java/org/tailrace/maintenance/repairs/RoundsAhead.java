package org.tailrace.maintenance.repairs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.maintenance.checks.Due;
import org.tailrace.maintenance.checks.LoggedHours;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.Schedule;
import org.tailrace.platform.access.Caller;

/** Foresees the days on which a plan will be done, if each round is done when it falls due. */
@Singleton
class RoundsAhead {
    private static final int PACE_DAYS = 90;

    private final LoggedHours hours;
    private final Caller caller;

    RoundsAhead(LoggedHours hours, Caller caller) {
        this.hours = hours;
        this.caller = caller;
    }

    /** Running hours are taken to mount as fast as they did in the last 90 days. */
    List<LocalDate> of(Plan plan, Due due, LocalDate until) {
        Schedule schedule = plan.schedule();
        LocalDate today = caller.today();
        Integer every = schedule.everyHours();
        double hoursADay = every == null
                ? 0
                : hours.since(requireNonNull(schedule.engine()), today.minusDays(PACE_DAYS))
                                .doubleValue()
                        / PACE_DAYS;
        double hoursLeft = requireNonNullElse(every, 0)
                - requireNonNullElse(due.hoursRun(), BigDecimal.ZERO).doubleValue();
        LocalDate next = earlier(requireNonNullElse(due.dueOn(), LocalDate.MAX), after(today, hoursLeft, hoursADay));
        List<LocalDate> days = new ArrayList<>();
        for (LocalDate day = next.isBefore(today) ? today : next; !day.isAfter(until); ) {
            days.add(day);
            LocalDate byHours = after(day, Math.max(requireNonNullElse(every, 0), hoursADay), hoursADay);
            day = earlier(schedule.dueAfter(day, caller.calendar()).orElse(LocalDate.MAX), byHours);
        }
        return days;
    }

    private static LocalDate after(LocalDate day, double hoursToRun, double hoursADay) {
        return hoursADay > 0
                ? day.plusDays(Math.min(Math.round(hoursToRun / hoursADay), Integer.MAX_VALUE))
                : LocalDate.MAX;
    }

    private static LocalDate earlier(LocalDate one, LocalDate other) {
        return one.isBefore(other) ? one : other;
    }
}
