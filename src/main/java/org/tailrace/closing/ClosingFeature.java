package org.tailrace.closing;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tailrace.billing.pages.MonthStep;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.ClosedPeriods;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.VoucherPages;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

/** The close in the menu, on the home page, on the month's path and behind a year end's journal entry. */
@Singleton
class ClosingFeature implements Feature, MonthStep, VoucherPages {
    /** Readings, bills and the last vouchers come in during a month's first days. */
    private static final int DAYS_TO_FINISH = 10;

    private final CloseRegister register;
    private final Ledger ledger;
    private final Pages pages;
    private final Caller caller;

    ClosingFeature(CloseRegister register, Ledger ledger, Pages pages, Caller caller) {
        this.register = register;
        this.ledger = ledger;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return caller.mayRead(ACCOUNTANT)
                ? List.of(
                        new MenuItem(MenuItem.Group.BOOKS, 60, "closing.title", "closing"),
                        new MenuItem(MenuItem.Group.BOOKS, 70, "closing.verify.title", "verify"))
                : List.of();
    }

    @Override
    public List<Task> tasks() {
        if (!caller.mayWrite(ACCOUNTANT)) {
            return List.of();
        }
        Period open = ledger.firstOpenPeriod();
        return caller.today().isAfter(open.last().plusDays(DAYS_TO_FINISH))
                ? List.of(new Task(62, Text.of("closing.close", open), pages.url("closing", open.name())))
                : List.of();
    }

    @Override
    public int order() {
        return 90;
    }

    @Override
    public Optional<Shown> show(Period period) {
        Optional<MonthClose> close = register.of(period);
        Text state = close.map(closed -> Text.of("closing.step.closed", closed.fingerprint()))
                .orElseGet(() -> Text.of("closing.step.open"));
        return Optional.of(new Shown(
                Text.of("closing.step.title"),
                state,
                close.isPresent(),
                Text.of(close.isPresent() ? "closing.step.see" : "closing.step.checklist"),
                caller.mayRead(ACCOUNTANT) ? pages.url("closing", period.name()) : ""));
    }

    @Override
    public Map<String, String> paths() {
        return Map.of(ClosedPeriods.YEAR_END, "closing/{reference}");
    }
}
