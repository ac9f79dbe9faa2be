package org.tailrace.billing.pages;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Pages;

/** Picks the month for a billing page from its {@code ?period=}. */
@Singleton
class BillingPeriods {
    private final Pages pages;
    private final Caller caller;

    BillingPeriods(Pages pages, Caller caller) {
        this.pages = pages;
        this.caller = caller;
    }

    PeriodChoice choose(Supplier<Period> usual) {
        return of(
                pages.query("period").isEmpty() ? usual.get() : caller.scheme().period(pages.query("period")));
    }

    PeriodChoice of(Period chosen) {
        List<Period> all = new ArrayList<>(caller.calendar()
                .between(
                        caller.scheme().booksStart(),
                        chosen.isBefore(caller.thisPeriod()) ? caller.thisPeriod() : chosen));
        Collections.reverse(all);
        return new PeriodChoice(chosen, all);
    }
}
