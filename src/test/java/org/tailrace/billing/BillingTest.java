package org.tailrace.billing;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.tailrace.billing.run.BillRuns;
import org.tailrace.billing.run.NewRun;
import org.tailrace.billing.run.PeriodBilling;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** A village with tariff DOM and two households, A1 and A2. */
public abstract class BillingTest extends ServerTest {
    @Inject
    protected Office office;

    @Inject
    protected BillRuns runs;

    @Inject
    protected Bills bills;

    @Inject
    protected Receivables receivables;

    @Inject
    protected Ledger ledger;

    protected Village village;
    protected Customer first;
    protected Customer second;

    @BeforeEach
    protected void openTheOffice() {
        village = villages.create();
        office.blockTariff(village);
        first = office.household(village, "A1");
        second = office.household(village, "A2");
    }

    protected PeriodBilling issue(String period) {
        return village.call(() -> runs.run(NewRun.issuing(period(period))));
    }

    protected Bill bill(long number) {
        return village.call(() -> bills.get(number));
    }

    protected BigDecimal balance(Customer customer) {
        return village.call(() -> receivables.standing(customer.id())).balance();
    }

    /** Posts to the customer's account against the cash box: above zero for money paid in. */
    protected void pay(Customer customer, String date, String amount) {
        village.call(() -> ledger.post(NewEntry.of(
                day(date),
                new Voucher("test", "", "Paid"),
                List.of(
                        Posting.debit(StandardAccount.CASH_BOX, decimal(amount)),
                        Posting.credit(StandardAccount.RECEIVABLE, decimal(amount))
                                .forCustomer(customer.id())))));
    }
}
