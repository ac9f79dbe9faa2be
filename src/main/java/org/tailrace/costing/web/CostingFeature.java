package org.tailrace.costing.web;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.tailrace.costing.studies.CostCover;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class CostingFeature implements Feature {
    private final CostCover cover;
    private final Pages pages;
    private final Caller caller;

    CostingFeature(CostCover cover, Pages pages, Caller caller) {
        this.cover = cover;
        this.pages = pages;
        this.caller = caller;
    }

    static Optional<Text> shortfall(CostCover.Cover cover) {
        return Optional.of(cover)
                .filter(CostCover.Cover::fallsShort)
                .map(found -> Text.of("costing.shortfall", found.from(), found.to(), found.income(), found.costs()));
    }

    @Override
    public List<MenuItem> menu() {
        return caller.mayRead(ACCOUNTANT)
                ? List.of(new MenuItem(MenuItem.Group.SCHEME, 11, "costing.title", "studies"))
                : List.of();
    }

    @Override
    public List<Task> tasks() {
        return caller.mayWrite()
                ? shortfall(cover.check()).map(text -> new Task(70, text, pages.url("studies"))).stream()
                        .toList()
                : List.of();
    }
}
