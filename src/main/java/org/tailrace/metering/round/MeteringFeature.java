package org.tailrace.metering.round;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.calc.calendar.Period;
import org.tailrace.metering.CutOffs;
import org.tailrace.metering.ReadingWindow;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class MeteringFeature implements Feature {
    /** Readers set out this many days before the month's last. */
    private static final int DAYS_AHEAD = 3;

    private final Rounds rounds;
    private final ReadingWindow window;
    private final Pages pages;
    private final Caller caller;

    MeteringFeature(Rounds rounds, ReadingWindow window, Pages pages, Caller caller) {
        this.rounds = rounds;
        this.window = window;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        List<MenuItem> items = new ArrayList<>();
        if (caller.mayRead(CLERK, COLLECTOR)) {
            items.add(new MenuItem(MenuItem.Group.MONTH, 15, "metering.readings", "readings"));
        }
        if (caller.mayRead(CLERK, TECHNICIAN, ACCOUNTANT)) {
            items.add(new MenuItem(MenuItem.Group.PLANT, 10, "metering.meters", "meters"));
        }
        return items;
    }

    @Override
    public List<Task> tasks() {
        if (!caller.mayWrite(CLERK, COLLECTOR)) {
            return List.of();
        }
        CutOffs cutOffs = window.cutOffs();
        Period period = cutOffs.monthOf(caller.today());
        if (period.isBefore(cutOffs.booksStart())
                || caller.today().isBefore(period.last().minusDays(DAYS_AHEAD))) {
            return List.of();
        }
        int unread =
                rounds.routes(period).stream().mapToInt(RouteProgress::unread).sum();
        return unread == 0
                ? List.of()
                : List.of(new Task(
                        20,
                        Text.of("metering.task.unread", unread, period, cutOffs.lastDay(period)),
                        pages.url("readings") + "?period=" + period.name()));
    }
}
