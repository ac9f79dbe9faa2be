package org.tailrace.approvals;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COMMITTEE;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class ApprovalsFeature implements Feature {
    private final Approvals approvals;
    private final Caller caller;
    private final Pages pages;

    ApprovalsFeature(Approvals approvals, Caller caller, Pages pages) {
        this.approvals = approvals;
        this.caller = caller;
        this.pages = pages;
    }

    @Override
    public List<MenuItem> menu() {
        if (!caller.mayRead(CLERK, ACCOUNTANT)) {
            return List.of();
        }
        MenuItem.Group group = caller.mayWrite(COMMITTEE) ? MenuItem.Group.DAILY : MenuItem.Group.SCHEME;
        return List.of(new MenuItem(group, 80, "approvals.title", "approvals"));
    }

    @Override
    public List<Task> tasks() {
        if (!caller.mayRead(CLERK, ACCOUNTANT)) {
            return List.of();
        }
        List<Approval> waiting = approvals.waiting();
        long toDecide = waiting.stream().filter(approvals::mayApprove).count();
        long own = waiting.stream()
                .filter(request -> request.isFrom(caller.actor()) && !approvals.mayApprove(request))
                .count();
        List<Task> tasks = new ArrayList<>();
        if (toDecide > 0) {
            tasks.add(new Task(5, Text.of("approvals.task.decide", toDecide), pages.url("approvals")));
        }
        if (caller.scheme().fourEyes() && (caller.mayWrite() || own > 0) && !approvals.hasSecondPerson()) {
            tasks.add(new Task(4, Text.of("approvals.task.alone"), pages.url("approvals")));
        } else if (own > 0) {
            tasks.add(new Task(90, Text.of("approvals.task.own", own), pages.url("approvals")));
        }
        return tasks;
    }
}
