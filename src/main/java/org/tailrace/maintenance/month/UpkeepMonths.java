package org.tailrace.maintenance.month;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tailrace.calc.calendar.Period;
import org.tailrace.maintenance.checks.ChecklistLog;
import org.tailrace.maintenance.plans.HazardEvents;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.maintenance.stores.MovementKind;
import org.tailrace.maintenance.stores.Quantities;
import org.tailrace.maintenance.stores.StockCards;
import org.tailrace.maintenance.stores.StockMovement;
import org.tailrace.maintenance.work.WorkDone;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.maintenance.work.WorkStatus;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;

/** Sums up a month of maintenance, for the operations report. */
@ApplicationScoped
public class UpkeepMonths {
    private final Plans plans;
    private final ChecklistLog log;
    private final HazardEvents events;
    private final WorkOrders orders;
    private final WorkDone done;
    private final StockCards cards;
    private final Caller caller;

    UpkeepMonths(
            Plans plans,
            ChecklistLog log,
            HazardEvents events,
            WorkOrders orders,
            WorkDone done,
            StockCards cards,
            Caller caller) {
        this.plans = plans;
        this.log = log;
        this.events = events;
        this.orders = orders;
        this.done = done;
        this.cards = cards;
        this.caller = caller;
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public UpkeepMonth of(Period period) {
        List<WorkOrder> work = orders.during(period).stream()
                .sorted(Comparator.comparing(WorkOrder::number))
                .toList();
        Predicate<WorkOrder> endedInIt = order -> order.ended() && period.contains(requireNonNull(order.endedOn()));
        return new UpkeepMonth(
                period,
                rounds(period),
                (int) work.stream()
                        .filter(order -> period.contains(order.openedOn()))
                        .count(),
                work.stream()
                        .filter(endedInIt)
                        .filter(order -> order.status() == WorkStatus.SIGNED_OFF)
                        .toList(),
                work.stream().filter(endedInIt.negate()).toList(),
                done.hoursDuring(period),
                partsUsed(period),
                events.all().stream()
                        .filter(event -> period.contains(event.date()))
                        .toList());
    }

    private List<UpkeepMonth.Rounds> rounds(Period period) {
        List<ChecklistLog.Round> all = log.between(period.first(), period.last());
        Map<Long, Plan> then = plans.asOn(period.last()).stream().collect(Collectors.toMap(Plan::number, plan -> plan));
        List<UpkeepMonth.Rounds> rounds = new ArrayList<>();
        for (Plan now : plans.all()) {
            Plan plan = then.getOrDefault(now.number(), now);
            List<ChecklistLog.Round> own = all.stream()
                    .filter(round -> round.plan() == plan.number() && !round.withdrawn())
                    .toList();
            int missed = then.containsKey(plan.number()) && plan.active() ? missed(plan, period) : 0;
            if (!own.isEmpty() || missed > 0) {
                rounds.add(new UpkeepMonth.Rounds(
                        plan.number(),
                        plan.name(),
                        own.size(),
                        missed,
                        own.stream().mapToInt(ChecklistLog.Round::failed).sum()));
            }
        }
        return rounds;
    }

    private int missed(Plan plan, Period period) {
        List<LocalDate> days = new ArrayList<>(log.daysAround(plan.number(), period));
        if (days.stream().noneMatch(day -> day.isAfter(period.last()))) {
            days.add(caller.today());
        }
        int missed = 0;
        LocalDate last = null;
        for (LocalDate day : days) {
            missed += (int) plan.schedule().missed(last, day, caller.calendar()).stream()
                    .filter(period::contains)
                    .count();
            last = day;
        }
        return missed;
    }

    private List<UpkeepMonth.PartUsed> partsUsed(Period period) {
        Map<String, UpkeepMonth.PartUsed> used = new TreeMap<>();
        for (StockMovement movement : cards.during(period)) {
            if (movement.kind() == MovementKind.ISSUE || movement.kind() == MovementKind.RETURN) {
                used.merge(
                        movement.partName(),
                        new UpkeepMonth.PartUsed(
                                movement.partName(), movement.quantity().negate(), movement.unit()),
                        (one, other) -> new UpkeepMonth.PartUsed(
                                one.name(), Quantities.plain(one.quantity().add(other.quantity())), one.unit()));
            }
        }
        return used.values().stream()
                .filter(part -> part.quantity().signum() != 0)
                .toList();
    }
}
