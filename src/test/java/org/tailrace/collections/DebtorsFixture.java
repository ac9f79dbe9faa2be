package org.tailrace.collections;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.Category;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.Customers;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Reason;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** What the tests of collections share: customers, debts put straight into the ledger, and payments. */
public abstract class DebtorsFixture extends ServerTest {
    @Inject
    protected Office office;

    @Inject
    protected Customers customers;

    @Inject
    protected Payments payments;

    @Inject
    protected Receipts receipts;

    @Inject
    protected ReceiptReversals reversals;

    @Inject
    protected Receivables receivables;

    @Inject
    protected Ledger ledger;

    @Inject
    Transactions transactions;

    @Inject
    Sql sql;

    /** With a meter whose serial is M and the account. */
    protected Customer customer(
            Village village, String account, String name, String route, String phone, Category category) {
        CustomerDetails details = new CustomerDetails(name, category, phone, null, route, null, null, null, false);
        return office.customer(
                village,
                new ExistingCustomer(account, details, Terms.of("DOM"), null, BigDecimal.ZERO, BigDecimal.ZERO),
                MeterSpec.plain("M" + account, 5, BigDecimal.ZERO));
    }

    protected void bill(Village village, Customer customer, String date, String dueOn, String amount) {
        village.call(() -> ledger.post(NewEntry.of(
                day(date),
                new Voucher("bill", "1", "Bill " + date.substring(0, 7)),
                List.of(
                        Posting.debit(StandardAccount.RECEIVABLE, decimal(amount))
                                .forCustomer(customer.id())
                                .dueOn(day(dueOn)),
                        Posting.credit(StandardAccount.ELECTRICITY_SALES, decimal(amount))))));
    }

    /** In cash, on the village's day. */
    protected Receipt pay(Village village, Customer customer, String amount) {
        return record(
                village, new NewPayment(UUID.randomUUID(), customer.account(), decimal(amount), null, null, null));
    }

    protected Receipt record(Village village, NewPayment payment) {
        return village.call(() -> payments.record(payment)).result();
    }

    protected BigDecimal balance(Village village, Customer customer) {
        return village.call(() -> receivables.standing(customer.id())).balance();
    }

    protected void execute(Village village, String statement, Object... parameters) {
        village.call(() -> transactions.write(village.scheme(), () -> sql.execute(statement, parameters)));
    }

    protected void giveRoutesToCollector(Village village) {
        execute(village, "update route set collector = ?", "collector." + village.code());
    }

    protected static Reason because(String reason) {
        return new Reason(null, reason);
    }
}
