package org.tailrace.maintenance.checks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.maintenance.plans.HazardEvents;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.Schedule;
import org.tailrace.platform.text.Text;

/**
 * Where a plan stands today. It is worked out from when the plan was last done and never stored, so a computer that
 * was off has nothing to catch up on, and a plan is on the list once however many rounds went by.
 *
 * @param dueOn by the calendar
 * @param missed the rounds that have gone by altogether since then
 * @param hoursRun since it was last done, for a plan that counts them
 * @param why in words, when it is due now
 */
public record Due(
        long plan,
        String name,
        boolean now,
        @Nullable LocalDate lastDoneOn,
        @Nullable LocalDate dueOn,
        int missed,
        @Nullable BigDecimal hoursRun,
        @Nullable Text why,
        Urgency urgency) {

    /** The most pressing first. */
    public enum Urgency {
        EVENT,
        LATE,
        TODAY,
        NONE
    }

    static Due of(
            Plan plan,
            @Nullable LocalDate lastDone,
            @Nullable BigDecimal hoursRun,
            HazardEvents.@Nullable HazardEvent event,
            LocalDate today,
            SchemeCalendar calendar) {
        Schedule schedule = plan.schedule();
        if (!plan.active()) {
            return new Due(plan.number(), plan.name(), false, lastDone, null, 0, hoursRun, null, Urgency.NONE);
        }
        LocalDate dueOn = schedule.dueAfter(lastDone, calendar).orElse(null);
        int missed = schedule.missed(lastDone, today, calendar).size();
        Integer hours = schedule.everyHours();
        Text why = null;
        Urgency urgency = Urgency.TODAY;
        if (event != null) {
            why = Text.of("checklists.due.event", event.kind(), event.date());
            urgency = Urgency.EVENT;
        } else if (dueOn != null && !dueOn.isAfter(today)) {
            boolean daily = schedule.rounds(today, today.plusDays(1), calendar).size() > 1;
            if (daily || dueOn.equals(today)) {
                why = Text.of("checklists.due.today", missed);
            } else {
                why = Text.of("checklists.due.since", dueOn);
                urgency = Urgency.LATE;
            }
        } else if (hours != null && hoursRun != null && hoursRun.compareTo(BigDecimal.valueOf(hours)) >= 0) {
            why = Text.of("checklists.due.hours", hoursRun.setScale(0, RoundingMode.DOWN), hours);
        } else {
            urgency = Urgency.NONE;
        }
        return new Due(plan.number(), plan.name(), why != null, lastDone, dueOn, missed, hoursRun, why, urgency);
    }
}
