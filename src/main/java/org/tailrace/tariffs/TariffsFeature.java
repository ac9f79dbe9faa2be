package org.tailrace.tariffs;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class TariffsFeature implements Feature {
    private final Tariffs tariffs;
    private final TariffHistory history;
    private final Pages pages;
    private final Caller caller;

    TariffsFeature(Tariffs tariffs, TariffHistory history, Pages pages, Caller caller) {
        this.tariffs = tariffs;
        this.history = history;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return caller.mayRead(CLERK, ACCOUNTANT)
                ? List.of(new MenuItem(MenuItem.Group.SCHEME, 10, "tariffs.title", "tariffs"))
                : List.of();
    }

    @Override
    public List<Task> tasks() {
        if (!caller.mayWrite() || !tariffs.versions().isEmpty()) {
            return List.of();
        }
        return List.of(
                history.waiting().isEmpty()
                        ? new Task(1, Text.of("tariffs.task.none"), pages.url("tariffs", "new"))
                        : new Task(1, Text.of("tariffs.task.waiting"), pages.url("tariffs")));
    }
}
