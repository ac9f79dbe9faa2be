package org.tailrace.plant.log;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class PlantLogFeature implements Feature {
    /** After so long without a row, the scheme is taken to keep no log, and is not nagged. */
    private static final Duration GIVEN_UP = Duration.ofDays(45);

    private final PlantLog log;
    private final Pages pages;
    private final Caller caller;

    PlantLogFeature(PlantLog log, Pages pages, Caller caller) {
        this.log = log;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return caller.mayRead(TECHNICIAN)
                ? List.of(new MenuItem(
                        caller.has(TECHNICIAN) ? MenuItem.Group.DAILY : MenuItem.Group.PLANT,
                        5,
                        "plantlog.title",
                        "plant-log"))
                : List.of();
    }

    @Override
    public List<Task> tasks() {
        if (!caller.mayWrite(TECHNICIAN)) {
            return List.of();
        }
        Instant now = caller.now();
        Instant soon = now.plus(HourChecks.EARLY);
        Instant last = log.lastBefore(soon).map(LogHour::at).orElse(Instant.EPOCH);
        if (last.isBefore(now.minus(GIVEN_UP))) {
            return List.of();
        }
        List<Task> tasks = new ArrayList<>();
        List<LogWarning> warnings = log.warnings(now.minus(Duration.ofDays(1)), soon);
        if (!warnings.isEmpty()) {
            LogWarning latest = warnings.get(warnings.size() - 1);
            tasks.add(new Task(
                    12,
                    Text.of("plantlog.task.warnings", warnings.size(), latest.message()),
                    pages.url("plant-log") + "?date=" + LocalDate.ofInstant(latest.at(), caller.timeZone())));
        }
        if (caller.has(TECHNICIAN) && last.isBefore(now.minus(Duration.ofHours(1)))) {
            tasks.add(new Task(25, Text.of("plantlog.task.log", last), pages.url("plant-log", "hour")));
        }
        return tasks;
    }
}
