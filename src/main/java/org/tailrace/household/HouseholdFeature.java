package org.tailrace.household;

import static org.tailrace.platform.access.Role.CLERK;

import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.customers.AccountSection;
import org.tailrace.customers.Customer;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class HouseholdFeature implements Feature, AccountSection {
    private final LinkStore links;
    private final Pages pages;
    private final Caller caller;

    HouseholdFeature(LinkStore links, Pages pages, Caller caller) {
        this.links = links;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return caller.mayRead()
                ? List.of(new MenuItem(MenuItem.Group.SCHEME, 72, "household.title", "household-page"))
                : List.of();
    }

    @Override
    public List<Task> tasks() {
        return caller.mayWrite() && !links.isDecided()
                ? List.of(new Task(990, Text.of("household.task"), pages.url("household-page")))
                : List.of();
    }

    @Override
    public int order() {
        return 90;
    }

    @Override
    public List<Action> actions(Customer customer) {
        return caller.mayRead(CLERK)
                ? List.of(new Action("household.link.title", pages.url("customers", customer.account(), "link"), false))
                : List.of();
    }
}
