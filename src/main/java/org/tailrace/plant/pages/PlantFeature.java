package org.tailrace.plant.pages;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.plant.Plants;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class PlantFeature implements Feature {
    private static final int AFTER_TODAYS_WORK = 70;

    private final Caller caller;
    private final Plants plants;
    private final Pages pages;

    PlantFeature(Caller caller, Plants plants, Pages pages) {
        this.caller = caller;
        this.plants = plants;
        this.pages = pages;
    }

    @Override
    public List<MenuItem> menu() {
        return caller.mayRead(CLERK, TECHNICIAN, ACCOUNTANT)
                ? List.of(new MenuItem(MenuItem.Group.PLANT, 7, "plant.title", "plant"))
                : List.of();
    }

    @Override
    public List<Task> tasks() {
        return caller.has(TECHNICIAN) && plants.find().isEmpty()
                ? List.of(new Task(
                        AFTER_TODAYS_WORK, Text.of("plant.task.describe"), pages.url("plant", "design", "edit")))
                : List.of();
    }
}
