package org.tailrace.mobilemoney.web;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.mobilemoney.MovementKind;
import org.tailrace.mobilemoney.Suspense;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class MobileMoneyFeature implements Feature {
    private final Suspense suspense;
    private final Pages pages;
    private final Caller caller;

    MobileMoneyFeature(Suspense suspense, Pages pages, Caller caller) {
        this.suspense = suspense;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return caller.mayRead(CLERK, ACCOUNTANT)
                ? List.of(new MenuItem(MenuItem.Group.DAILY, 45, "mobilemoney.title", "mobile-money"))
                : List.of();
    }

    /** A clerk is not asked about money that left: that is the accountant's to explain. */
    @Override
    public List<Task> tasks() {
        if (!caller.mayWrite(CLERK, ACCOUNTANT)) {
            return List.of();
        }
        long waiting = suspense.waiting().stream()
                .filter(moved -> moved.kind() == MovementKind.PAYMENT || caller.mayWrite(ACCOUNTANT))
                .count();
        return waiting == 0
                ? List.of()
                : List.of(new Task(22, Text.of("mobilemoney.task", waiting), pages.url("mobile-money")));
    }
}
