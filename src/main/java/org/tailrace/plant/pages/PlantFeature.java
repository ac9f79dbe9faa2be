package org.tailrace.plant.pages;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;

@Singleton
class PlantFeature implements Feature {
    private final Caller caller;

    PlantFeature(Caller caller) {
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return caller.mayRead(CLERK, TECHNICIAN, ACCOUNTANT)
                ? List.of(new MenuItem(MenuItem.Group.PLANT, 7, "plant.title", "plant"))
                : List.of();
    }
}
