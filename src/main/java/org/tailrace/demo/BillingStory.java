package org.tailrace.demo;

import static org.tailrace.platform.access.Role.CLERK;

import java.math.BigDecimal;
import org.tailrace.billing.Bills;
import org.tailrace.billing.corrections.Cancellation;
import org.tailrace.billing.corrections.Cancellations;
import org.tailrace.billing.corrections.CreditNotes;
import org.tailrace.billing.corrections.NewCreditNote;
import org.tailrace.billing.run.BillRuns;
import org.tailrace.billing.run.NewRun;
import org.tailrace.customers.Customers;
import org.tailrace.customers.TermsInput;
import org.tailrace.customers.changes.Amendments;
import org.tailrace.customers.changes.TermsChange;

/** Each month is billed on the 3rd of the next. One bill is cancelled and made again, and two credit notes are asked for. */
final class BillingStory implements Story {
    private final BillRuns runs = DemoDay.service(BillRuns.class);
    private final CreditNotes creditNotes = DemoDay.service(CreditNotes.class);
    private final Households households;

    BillingStory(Households households) {
        this.households = households;
    }

    @Override
    public void on(DemoDay day) {
        if (day.month() > 0 && day.isDay(3)) {
            day.by(CLERK, () -> runs.run(NewRun.issuing(day.lastPeriod())));
        }
        if (day.is(6, 4)) {
            day.by(CLERK, () -> rebill(day, households.get(3)));
        }
        if (day.is(19, 4)) {
            day.approved(
                    CLERK,
                    () -> creditNotes.request(new NewCreditNote(
                            null,
                            households.get(2).account,
                            null,
                            new BigDecimal("8.00"),
                            "No supply for nine days after the flood")));
        }
        if (day.isDaysAgo(1)) {
            day.by(
                    CLERK,
                    () -> creditNotes.request(new NewCreditNote(
                            null,
                            households.get(19).account,
                            null,
                            new BigDecimal("3.00"),
                            "The house was damaged by fire")));
        }
    }

    private void rebill(DemoDay day, Household lights) {
        long number = DemoDay.service(Bills.class)
                .of(DemoDay.service(Customers.class).get(lights.account))
                .get(0)
                .number();
        DemoDay.service(Cancellations.class)
                .cancel(number, new Cancellation(null, "Two lamps were taken down in mid-month", false));
        DemoDay.service(Amendments.class)
                .changeTerms(
                        lights.account,
                        new TermsChange(
                                null,
                                day.lastPeriod().first().plusDays(15),
                                new TermsInput("LAMPS", 12, null, false),
                                false));
        runs.run(NewRun.issuing(day.lastPeriod()));
    }
}
