package org.tailrace.platform.imports;

import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;

@Singleton
class ImportsMenu implements Feature {
    private final Imports imports;

    ImportsMenu(Imports imports) {
        this.imports = imports;
    }

    @Override
    public List<MenuItem> menu() {
        return imports.kinds().isEmpty()
                ? List.of()
                : List.of(new MenuItem(MenuItem.Group.SCHEME, 60, "imports.title", "imports"));
    }
}
