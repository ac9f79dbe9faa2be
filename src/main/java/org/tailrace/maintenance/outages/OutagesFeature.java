package org.tailrace.maintenance.outages;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class OutagesFeature implements Feature {
    private static final Duration SOON = Duration.ofDays(2);

    private final Outages outages;
    private final Pages pages;
    private final Caller caller;

    OutagesFeature(Outages outages, Pages pages, Caller caller) {
        this.outages = outages;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        if (caller.mayRead(CLERK, TECHNICIAN)) {
            return List.of(new MenuItem(
                    caller.has(TECHNICIAN) ? MenuItem.Group.DAILY : MenuItem.Group.PLANT,
                    15,
                    "outages.menu",
                    "outages"));
        }
        return caller.mayWrite(COLLECTOR)
                ? List.of(new MenuItem(MenuItem.Group.PLANT, 15, "outages.report", "outages/report"))
                : List.of();
    }

    @Override
    public List<Task> tasks() {
        return caller.mayWrite(TECHNICIAN)
                ? outages.open().stream()
                        .flatMap(outage -> task(outage).stream())
                        .toList()
                : List.of();
    }

    private Optional<Task> task(Outage outage) {
        String url = pages.url("outages", outage.number());
        if (outage.status() == OutageStatus.OFF) {
            return Optional.of(new Task(1, Text.of("outages.task.off", outage.customers(), outage.start()), url));
        } else if (outage.status() == OutageStatus.REPORTED) {
            return Optional.of(new Task(
                    2, Text.of("outages.task.reported", outage.details().description()), url));
        } else if (outage.noticeAt() == null && outage.start().isAfter(caller.now())) {
            return Optional.of(new Task(30, Text.of("outages.task.notice", outage.start()), url));
        }
        return outage.start().isBefore(caller.now().plus(SOON))
                ? Optional.of(new Task(14, Text.of("outages.task.scheduled", outage.start(), outage.where()), url))
                : Optional.empty();
    }
}
