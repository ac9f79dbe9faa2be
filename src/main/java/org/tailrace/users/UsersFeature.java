package org.tailrace.users;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;

@Singleton
class UsersFeature implements Feature {
    private final Caller caller;

    UsersFeature(Caller caller) {
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        List<MenuItem> items = new ArrayList<>();
        if (caller.mayRead() || caller.actor().admin()) {
            items.add(new MenuItem(MenuItem.Group.SCHEME, 70, "users.people.title", "people"));
        }
        if (caller.mayRead(CLERK, TECHNICIAN, ACCOUNTANT)) {
            items.add(new MenuItem(MenuItem.Group.SCHEME, 95, "users.keys.title", "keys"));
        }
        return items;
    }
}
