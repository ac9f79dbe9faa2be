package org.tailrace.reports;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.ledger.Ledger;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.pages.Tile;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.ReportLinks;
import org.tailrace.reports.overview.HealthFigures;
import org.tailrace.reports.overview.SchemeHealth;
import org.tailrace.reports.pack.SignedPack;
import org.tailrace.reports.pack.SignedPacks;

@Singleton
class ReportsFeature implements Feature {
    private static final int MONTHS_AN_AUDIT = 3;

    private final HealthFigures health;
    private final SignedPacks packs;
    private final Ledger ledger;
    private final Caller caller;
    private final Pages pages;

    ReportsFeature(HealthFigures health, SignedPacks packs, Ledger ledger, Caller caller, Pages pages) {
        this.health = health;
        this.packs = packs;
        this.ledger = ledger;
        this.caller = caller;
        this.pages = pages;
    }

    @Override
    public List<MenuItem> menu() {
        List<MenuItem> items = new ArrayList<>();
        if (caller.mayRead(CLERK, TECHNICIAN, ACCOUNTANT)) {
            items.add(new MenuItem(MenuItem.Group.MONTH, 70, "reports.generation.title", "generation"));
        }
        if (caller.mayRead(CLERK, ACCOUNTANT)) {
            items.add(new MenuItem(MenuItem.Group.BOOKS, 55, "reports.title", "reports"));
        }
        if (caller.mayRead(ACCOUNTANT)) {
            items.add(new MenuItem(MenuItem.Group.BOOKS, 75, "reports.audit.title", "audit"));
            if (caller.actor().roles().size() > 1
                    || !caller.actor().everywhere().isEmpty()) {
                items.add(new MenuItem(MenuItem.Group.SCHEME, 1, "reports.overview.title", "overview"));
            }
        }
        return items;
    }

    @Override
    public List<Task> tasks() {
        if (!caller.has(AUDITOR)) {
            return List.of();
        }
        SchemeCalendar calendar = caller.calendar();
        Period first = packs.all().stream()
                .filter(SignedPack::stands)
                .map(pack -> calendar.next(pack.to()))
                .max(Comparator.naturalOrder())
                .orElse(caller.scheme().booksStart());
        MonthRange unsigned = new MonthRange(first, calendar.previous(ledger.firstOpenPeriod()));
        return unsigned.months(calendar).size() < MONTHS_AN_AUDIT
                ? List.of()
                : List.of(new Task(
                        70,
                        Text.of("reports.audit.task", unsigned.words()),
                        pages.url("audit") + "?" + unsigned.query()));
    }

    @Override
    public List<Tile> tiles() {
        if (!caller.mayRead(ACCOUNTANT)) {
            return List.of();
        }
        SchemeHealth scheme = health.ofThis();
        MonthRange months = new MonthRange(scheme.from(), scheme.to());
        return List.of(
                new Tile(
                        10,
                        Text.of("reports.home.collection"),
                        percent(scheme.collectionPercent()),
                        months.words(),
                        pages.url() + "/" + ReportLinks.report("collection-rate", months)),
                new Tile(
                        20,
                        Text.of("reports.home.loss"),
                        percent(scheme.lossPercent()),
                        months.words(),
                        scheme.lossPercent() == null ? pages.url("generation") : pages.url("reports", "monthly-check")),
                new Tile(
                        30,
                        Text.of("reports.home.cash"),
                        scheme.cash(),
                        Text.of("reports.home.cashRemark", scheme.currency()),
                        pages.url("reports", "cash-book")),
                new Tile(
                        40,
                        Text.of("reports.home.reserve"),
                        scheme.reserve(),
                        Text.of("reports.home.reserveRemark", scheme.reserveBacking()),
                        pages.url("funds", "reserve")),
                new Tile(
                        50,
                        Text.of("reports.home.approvals"),
                        scheme.approvalsWaiting(),
                        Text.of("reports.home.approvalsRemark"),
                        pages.url("approvals")));
    }

    private static Text percent(@Nullable BigDecimal value) {
        return value == null ? Text.of("reports.home.unknown") : Text.of("reports.home.percent", value);
    }
}
