package org.tailrace.collections;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tailrace.collections.chasing.ChaseStep;
import org.tailrace.collections.chasing.Chasing;
import org.tailrace.collections.chasing.StepDue;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.MenuItem.Group;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class CollectionsFeature implements Feature {
    private final Chasing chasing;
    private final Caller caller;
    private final Pages pages;

    CollectionsFeature(Chasing chasing, Caller caller, Pages pages) {
        this.chasing = chasing;
        this.caller = caller;
        this.pages = pages;
    }

    @Override
    public List<MenuItem> menu() {
        List<MenuItem> items = new ArrayList<>();
        if (caller.mayWrite(CLERK, COLLECTOR)) {
            items.add(new MenuItem(Group.DAILY, 5, "collections.desk", "desk"));
        }
        if (caller.mayRead(CLERK, COLLECTOR, ACCOUNTANT)) {
            items.add(new MenuItem(Group.DAILY, 6, "collections.receipts", "receipts"));
        }
        if (caller.mayRead(CLERK, ACCOUNTANT)) {
            items.add(new MenuItem(Group.MONTH, 60, "collections.arrears", "arrears"));
            items.add(new MenuItem(Group.MONTH, 61, "collections.chasing", "chasing"));
            items.add(new MenuItem(Group.MONTH, 62, "collections.plans", "payment-plans"));
        }
        return items;
    }

    @Override
    public List<Task> tasks() {
        if (!caller.mayWrite(CLERK)) {
            return caller.has(COLLECTOR)
                    ? List.of(new Task(60, Text.of("collections.task.collect"), pages.url("desk")))
                    : List.of();
        }
        Map<ChaseStep, Long> counts = chasing.due().stream()
                .collect(Collectors.groupingBy(
                        StepDue::step, () -> new EnumMap<>(ChaseStep.class), Collectors.counting()));
        return counts.entrySet().stream()
                .map(count -> task(count.getKey(), count.getValue()))
                .toList();
    }

    /** A family that has paid and still sits in the dark comes before the rest. */
    private Task task(ChaseStep step, long customers) {
        String url = pages.url("chasing", "due", step.path());
        return switch (step) {
            case RECONNECTION -> new Task(15, Text.of("collections.task.reconnect", customers), url);
            case REMINDER -> new Task(60, Text.of("collections.task.remind", customers), url);
            case NOTICE -> new Task(61, Text.of("collections.task.notice", customers), url);
            case DISCONNECTION -> new Task(62, Text.of("collections.task.disconnect", customers), url);
        };
    }
}
