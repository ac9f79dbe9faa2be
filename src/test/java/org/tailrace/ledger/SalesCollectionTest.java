package org.tailrace.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class SalesCollectionTest extends ServerTest {
    private static final StandardAccount OWED = StandardAccount.RECEIVABLE;
    private static final StandardAccount SALES = StandardAccount.ELECTRICITY_SALES;

    @Inject
    Ledger ledger;

    @Inject
    SalesCollection sales;

    @Inject
    Office office;

    private Village village;

    @BeforeEach
    void makeVillage() {
        village = villages.create();
        office.blockTariff(village);
        office.household(village, "A1");
        office.household(village, "A2");
    }

    @Test
    void aLatePaymentRevisesTheMonthOfTheOldestBill() {
        post("2025-01-01", "opening", owes(1, "3.00"), credit(StandardAccount.OPENING_BALANCES, "3.00"));
        bill(1, "2025-01-31", "10.00");
        bill(1, "2025-02-28", "20.00");
        pay(1, "2025-02-05", "9.00");
        pay(1, "2025-03-05", "9.00");

        // The first 9 settles the 3 brought from paper and 6 of January; the second, January's 4 and 5 of February.
        assertThat(months("2025-01", "2025-03", null))
                .containsExactly("10.00 10.00 0.00", "20.00 5.00 0.00", "0.00 0.00 0.00");
        assertThat(months("2025-01", "2025-02", "2025-02-28")).containsExactly("10.00 6.00 0.00", "20.00 0.00 0.00");
        assertThat(months("2025-02", "2025-02", null)).containsExactly("20.00 5.00 0.00");
        assertThat(months("2025-01", "2025-01", null)).containsExactly("10.00 10.00 0.00");
    }

    @Test
    void correctionsCountAgainstWhatTheyCorrect() {
        long cancelled = bill(1, "2025-01-31", "50.00");
        long noted = bill(2, "2025-01-31", "10.00");
        long receipt = pay(2, "2025-01-31", "7.00");
        bill(2, "2025-02-28", "5.00");
        pay(2, "2025-03-01", "9.00");
        village.call(() -> ledger.reverse(cancelled, day("2025-03-02"), new Voucher("bill", "1", "")));
        village.call(() -> ledger.reverse(receipt, day("2025-03-02"), new Voucher("receipt", "1", "")));
        correct(noted, owes(2, "-2.00"), credit(StandardAccount.CREDIT_NOTES, "-2.00"));

        // January is 10 − 2. The 9 that stands pays it, and 1 of February.
        assertThat(months("2025-01", "2025-03", null))
                .containsExactly("8.00 8.00 0.00", "5.00 1.00 0.00", "0.00 0.00 0.00");
        assertThat(months("2025-02", "2025-02", null)).containsExactly("5.00 1.00 0.00");
    }

    @Test
    void aDepositIsCollectedButAWriteOffIsNotUntilItIsRecovered() {
        long bill = bill(1, "2025-01-31", "10.00");
        post("2025-02-10", "deposit", credit(StandardAccount.DEPOSITS, "-4.00").forCustomer(1), owes(1, "-4.00"));
        correct(bill, owes(1, "-6.00"), credit(StandardAccount.BAD_DEBTS, "-6.00"));
        assertThat(months("2025-01", "2025-01", null)).containsExactly("10.00 4.00 6.00");

        correct(bill, owes(1, "2.50"), credit(StandardAccount.DEBTS_RECOVERED, "2.50"));
        pay(1, "2025-03-20", "2.50");
        assertThat(months("2025-01", "2025-01", null)).containsExactly("10.00 6.50 3.50");
    }

    @Test
    void taxAndInstalmentsAreNotSalesAndTokensAreCollectedAtOnce() {
        post(
                "2025-01-31",
                "bill",
                owes(1, "16.00"),
                credit(SALES, "10.00"),
                credit(StandardAccount.TAX, "1.00"),
                credit(StandardAccount.INSTALMENTS, "5.00").forCustomer(1));
        pay(1, "2025-02-03", "8.00");
        post("2025-01-12", "receipt", credit(StandardAccount.CASH_BOX, "-7.00"), credit(SALES, "7.00"));
        post("2025-01-31", ClosedPeriods.YEAR_END, credit(SALES, "-17.00"), credit(StandardAccount.RETAINED, "17.00"));

        // Half of the bill is paid, so half of its 10.
        assertThat(months("2025-01", "2025-01", null)).containsExactly("17.00 12.00 0.00");
        assertThat(village.call(() -> sales.byCustomer(period("2025-01"), period("2025-02"), null)))
                .extracting(CollectedSales.OfCustomer::customerId, share -> shown(share.sales()))
                .containsExactly(tuple(null, "7.00 7.00 0.00"), tuple(1L, "10.00 5.00 0.00"));
    }

    private List<String> months(String from, String to, String asOf) {
        return village.call(() -> sales.byMonth(period(from), period(to), asOf == null ? null : day(asOf))).stream()
                .map(SalesCollectionTest::shown)
                .toList();
    }

    private static String shown(CollectedSales month) {
        return month.invoiced() + " " + month.collected() + " " + month.writtenOff();
    }

    private long bill(long customer, String date, String amount) {
        return post(date, "bill", owes(customer, amount), credit(SALES, amount));
    }

    private long pay(long customer, String date, String amount) {
        return post(date, "receipt", credit(StandardAccount.CASH_BOX, "-" + amount), owes(customer, "-" + amount));
    }

    private long post(String date, String kind, Posting... postings) {
        return village.call(() -> ledger.post(NewEntry.of(day(date), new Voucher(kind, "1", ""), List.of(postings))));
    }

    private void correct(long entry, Posting... postings) {
        village.call(
                () -> ledger.post(NewEntry.of(day("2025-03-10"), new Voucher("correction", "1", ""), List.of(postings))
                        .correcting(entry)));
    }

    private static Posting owes(long customer, String amount) {
        return Posting.debit(OWED, decimal(amount)).forCustomer(customer);
    }

    private static Posting credit(StandardAccount account, String amount) {
        return Posting.credit(account, decimal(amount));
    }
}
