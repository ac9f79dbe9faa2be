package org.tailrace.schemes;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;

@Singleton
class SchemesFeature implements Feature {
    private final Caller caller;

    SchemesFeature(Caller caller) {
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        List<MenuItem> items = new ArrayList<>();
        if (caller.mayRead(ACCOUNTANT)) {
            items.add(new MenuItem(MenuItem.Group.BOOKS, 90, "schemes.trail.title", "audit-trail"));
        }
        if (caller.mayRead()) {
            items.add(new MenuItem(MenuItem.Group.SCHEME, 90, "schemes.settings.title", "settings"));
        }
        return items;
    }
}
