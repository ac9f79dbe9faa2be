package org.tailrace.maintenance;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.maintenance.checks.Due;
import org.tailrace.maintenance.checks.DueDates;
import org.tailrace.maintenance.stores.StockCards;
import org.tailrace.maintenance.stores.StockParts;
import org.tailrace.maintenance.work.Priority;
import org.tailrace.maintenance.work.WorkCosts;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.maintenance.work.WorkStatus;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

/** Makes a technician's home page today's list. Others hear only of what needs them. */
@Singleton
class MaintenanceFeature implements Feature {
    private static final int PRESSING = 2;
    private static final int ROUNDS = 6;
    private static final int WORK = 8;
    private static final int OFFICE = 58;

    private final DueDates dueDates;
    private final WorkOrders orders;
    private final StockParts parts;
    private final StockCards cards;
    private final Pages pages;
    private final Caller caller;
    private final WorkCosts costs;

    MaintenanceFeature(
            DueDates dueDates,
            WorkOrders orders,
            StockParts parts,
            StockCards cards,
            Pages pages,
            Caller caller,
            WorkCosts costs) {
        this.dueDates = dueDates;
        this.orders = orders;
        this.parts = parts;
        this.cards = cards;
        this.pages = pages;
        this.caller = caller;
        this.costs = costs;
    }

    @Override
    public List<MenuItem> menu() {
        return caller.mayRead(TECHNICIAN, ACCOUNTANT)
                ? List.of(new MenuItem(
                        caller.has(TECHNICIAN) ? MenuItem.Group.DAILY : MenuItem.Group.PLANT,
                        1,
                        "upkeep.title",
                        "maintenance"))
                : List.of();
    }

    @Override
    public List<Task> tasks() {
        List<Task> tasks = new ArrayList<>();
        if (caller.has(TECHNICIAN)) {
            dueDates.today().forEach(due -> tasks.add(task(due)));
            orders.unfinished().stream()
                    .filter(order -> order.status() == WorkStatus.OPEN)
                    .forEach(order -> tasks.add(task(order)));
        } else if (caller.has(MANAGER)) {
            count(
                    tasks,
                    "upkeep.task.late",
                    dueDates.today().stream()
                            .filter(due -> due.urgency() != Due.Urgency.TODAY)
                            .count(),
                    "maintenance");
            orders.unfinished().stream()
                    .filter(order -> order.priority() == Priority.URGENT)
                    .forEach(order -> tasks.add(task(order)));
        }
        if (caller.mayWrite(TECHNICIAN, ACCOUNTANT)) {
            count(
                    tasks,
                    "upkeep.task.reorder",
                    parts.toReorder().stream()
                            .filter(part -> part.orderedOn() == null)
                            .count(),
                    "maintenance",
                    "stores",
                    "reorder");
        }
        if (caller.mayWrite(ACCOUNTANT)) {
            count(tasks, "upkeep.task.price", cards.unpriced().size(), "maintenance", "stores");
        }
        if (caller.mayWrite(COMMITTEE) && costs.awaitsLimit()) {
            tasks.add(new Task(OFFICE, Text.of("upkeep.task.limit"), pages.url("maintenance", "rules")));
        }
        return tasks;
    }

    private Task task(Due due) {
        return new Task(
                due.urgency() == Due.Urgency.EVENT ? PRESSING : ROUNDS,
                Text.of("upkeep.task.round", due.name(), due.why()),
                pages.url("maintenance", "plans", due.plan(), "fill"));
    }

    private Task task(WorkOrder order) {
        boolean urgent = order.priority() == Priority.URGENT;
        boolean mine = caller.name().equals(order.assignee());
        Text title = order.assignee() == null || mine
                ? Text.of("upkeep.task.order", order.label(), order.title())
                : Text.of("upkeep.task.theirs", order.label(), order.title(), order.assignee());
        return new Task(
                urgent ? PRESSING : mine ? WORK - 1 : WORK,
                urgent ? Text.of("upkeep.task.urgent", title) : title,
                pages.url("maintenance", "work", order.number()));
    }

    private void count(List<Task> tasks, String key, long count, Object... path) {
        if (count > 0) {
            tasks.add(new Task(OFFICE, Text.of(key, count), pages.url(path)));
        }
    }
}
