package org.tailrace.customers.accounts;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;

@Singleton
class CustomersFeature implements Feature {
    private final Caller caller;

    CustomersFeature(Caller caller) {
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return caller.mayRead(CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT)
                ? List.of(new MenuItem(MenuItem.Group.DAILY, 20, "customers.title", "customers"))
                : List.of();
    }
}
