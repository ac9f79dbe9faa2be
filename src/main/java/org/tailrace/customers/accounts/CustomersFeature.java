package org.tailrace.customers.accounts;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tailrace.customers.CustomerFilter;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class CustomersFeature implements Feature {
    private final Customers customers;
    private final Pages pages;
    private final Caller caller;

    CustomersFeature(Customers customers, Pages pages, Caller caller) {
        this.customers = customers;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        List<MenuItem> items = new ArrayList<>();
        if (caller.mayRead(CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT)) {
            items.add(new MenuItem(MenuItem.Group.DAILY, 20, "customers.title", "customers"));
        }
        if (caller.mayRead(CLERK, COLLECTOR)) {
            items.add(new MenuItem(MenuItem.Group.SCHEME, 15, "customers.routes.title", "routes"));
        }
        if (caller.mayWrite()) {
            items.add(new MenuItem(MenuItem.Group.SCHEME, 45, "customers.rules.title", "connection-rules"));
        }
        return items;
    }

    @Override
    public List<Task> tasks() {
        if (!caller.mayWrite(CLERK)) {
            return List.of();
        }
        if (customers.count() == 0) {
            return List.of(
                    new Task(20, Text.of("customers.task.import"), pages.url("imports", "customers")),
                    new Task(21, Text.of("customers.task.add"), pages.url("enrol", "connected")));
        }
        return Stream.of(
                        task(60, "customers.task.applications", "applied"),
                        task(61, "customers.task.contracts", "contracted"),
                        task(62, "customers.task.pastEnd", CustomerFilter.PAST_END))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Task> task(int order, String key, String status) {
        int waiting = customers
                .matching(CustomerFilter.of("", status, ""), "", Integer.MAX_VALUE)
                .size();
        return waiting == 0
                ? Optional.empty()
                : Optional.of(new Task(order, Text.of(key, waiting), pages.url("customers") + "?status=" + status));
    }
}
