package org.tailrace.collections.desk;

import static org.tailrace.platform.access.Role.CLERK;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.tailrace.billing.pages.MonthStep;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.Receivables;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;

/** The month's step of collecting what was billed. */
@Singleton
class CollectStep implements MonthStep {
    private final Receivables receivables;
    private final Pages pages;
    private final Caller caller;

    CollectStep(Receivables receivables, Pages pages, Caller caller) {
        this.receivables = receivables;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public Optional<Shown> show(Period period) {
        Receivables.Owed owed = receivables.owed();
        boolean takesCash = caller.mayWrite(CLERK);
        return Optional.of(new Shown(
                Text.of("collections.step.title"),
                Text.of(
                        "collections.step.state",
                        owed.customers(),
                        owed.total(),
                        caller.scheme().currency()),
                false,
                Text.of(takesCash ? "collections.step.toDesk" : "collections.step.toArrears"),
                pages.url(takesCash ? "desk" : "arrears")));
    }
}
