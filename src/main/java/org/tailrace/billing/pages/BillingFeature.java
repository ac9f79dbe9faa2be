package org.tailrace.billing.pages;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tailrace.billing.run.BillReview;
import org.tailrace.billing.run.PeriodBilling;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class BillingFeature implements Feature {
    private final BillReview review;
    private final Customers customers;
    private final Pages pages;
    private final Caller caller;

    BillingFeature(BillReview review, Customers customers, Pages pages, Caller caller) {
        this.review = review;
        this.customers = customers;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return !caller.mayRead(CLERK, ACCOUNTANT)
                ? List.of()
                : List.of(
                        new MenuItem(MenuItem.Group.MONTH, 1, "billing.month.menu", "billing"),
                        new MenuItem(MenuItem.Group.MONTH, 30, "billing.bills", "bills"));
    }

    @Override
    public List<Task> tasks() {
        if (!caller.mayWrite(CLERK) || customers.count() == 0) {
            return List.of();
        }
        Period period = review.current();
        PeriodBilling billing = review.of(period);
        String url = pages.url("billing");
        List<Task> tasks = new ArrayList<>();
        if (billing.drafts() > 0) {
            tasks.add(new Task(30, Text.of("billing.task.issue", billing.drafts(), period), url));
        } else if (review.isTimeToBill(period) && !review.latestBilled().equals(Optional.of(period))) {
            tasks.add(new Task(30, Text.of("billing.task.bill", period), url));
        }
        if (!billing.held().isEmpty()) {
            tasks.add(new Task(31, Text.of("billing.task.held", billing.held().size(), period), url));
        }
        return tasks;
    }
}
