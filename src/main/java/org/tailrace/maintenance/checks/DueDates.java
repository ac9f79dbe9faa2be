package org.tailrace.maintenance.checks;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.plans.HazardEvents;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;

/** Works out which plans are due. */
@ApplicationScoped
public class DueDates {
    private record LastDone(LocalDate on, long lastEvent) {
        boolean answers(HazardEvents.HazardEvent event) {
            return on.isAfter(event.date()) || (on.equals(event.date()) && lastEvent >= event.number());
        }
    }

    private final Plans plans;
    private final HazardEvents events;
    private final LoggedHours meter;
    private final Sql sql;
    private final Caller caller;

    DueDates(Plans plans, HazardEvents events, LoggedHours meter, Sql sql, Caller caller) {
        this.plans = plans;
        this.events = events;
        this.meter = meter;
        this.sql = sql;
        this.caller = caller;
    }

    /** Every plan, in the order of their numbers. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<Due> all() {
        return of(plans.all());
    }

    /** Today's list, the most pressing first. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<Due> today() {
        return all().stream()
                .filter(Due::now)
                .sorted(Comparator.comparing(Due::urgency))
                .toList();
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<Due> of(List<Plan> wanted) {
        Map<Long, LastDone> done = new HashMap<>();
        sql.each(
                """
                select p.number, c.* from maintenance_plan p, lateral (
                    select done_on, last_event from checklist where plan = p.number and withdrawn_by is null
                    order by done_on desc, number desc limit 1) c""",
                row -> done.put(row.number("number"), new LastDone(row.date("done_on"), row.number("last_event"))));
        List<HazardEvents.HazardEvent> happened = events.all();
        return wanted.stream()
                .map(plan -> due(plan, done.get(plan.number()), happened))
                .toList();
    }

    private Due due(Plan plan, @Nullable LastDone last, List<HazardEvents.HazardEvent> happened) {
        HazardEvents.HazardEvent event = happened.stream()
                .filter(candidate -> plan.schedule().hazards().contains(candidate.kind()))
                .findFirst()
                .filter(newest -> last == null || !last.answers(newest))
                .orElse(null);
        BigDecimal hours = plan.schedule().everyHours() == null
                ? null
                : meter.since(
                        requireNonNull(plan.schedule().engine()),
                        last == null ? plan.createdOn() : last.on().plusDays(1));
        return Due.of(plan, last == null ? null : last.on(), hours, event, caller.today(), caller.calendar());
    }
}
