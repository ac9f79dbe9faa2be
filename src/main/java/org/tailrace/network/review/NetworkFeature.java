package org.tailrace.network.review;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class NetworkFeature implements Feature {
    private final Reviews reviews;
    private final Pages pages;
    private final Caller caller;

    NetworkFeature(Reviews reviews, Pages pages, Caller caller) {
        this.reviews = reviews;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return caller.mayRead(TECHNICIAN)
                ? List.of(new MenuItem(MenuItem.Group.PLANT, 25, "network.title", "network"))
                : List.of();
    }

    @Override
    public List<Task> tasks() {
        int awaited = caller.mayWrite(TECHNICIAN) ? reviews.awaited().size() : 0;
        return awaited == 0
                ? List.of()
                : List.of(new Task(45, Text.of("reviews.task", awaited), pages.url("network", "reviews")));
    }
}
