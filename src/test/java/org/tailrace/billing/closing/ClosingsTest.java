package org.tailrace.billing.closing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.billing.BillingTest;
import org.tailrace.billing.run.HeldAccount;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;

@QuarkusTest
class ClosingsTest extends BillingTest {
    @Inject
    Customers customers;

    @BeforeEach
    void billUpToMarch() {
        office.read(village, first, "2025-03-31", "30");
        issue("2025-03");
        pay(first, "2025-04-02", "6.00");
    }

    @Test
    void theFinalBillTakesTheLastDaysAndInstalmentsAndTheDepositIsSetAgainstIt() {
        village.call(() -> ledger.post(NewEntry.of(
                day("2025-04-02"),
                new Voucher("test", "", "Contract"),
                List.of(
                        Posting.debit(StandardAccount.INSTALMENTS, decimal("2.00"))
                                .forCustomer(first.id()),
                        Posting.credit(StandardAccount.DEPOSITS, decimal("10.00"))
                                .forCustomer(first.id()),
                        Posting.debit(StandardAccount.CASH_BOX, decimal("8.00"))))));
        Map<String, Object> closing =
                Map.of("id", UUID.randomUUID(), "date", "2025-04-15", "last", Map.of("total", "60"));

        JsonPath closed = close(closing, 201);

        assertThat(bill(closed.getLong("finalBill")).total())
                .isEqualTo("8.90"); // half a month and 30 kWh: 6.90, and 2.00 of instalments
        assertThat(closed.getString("balance")).isEqualTo("-1.10");
        assertThat(close(closing, 200).getLong("finalBill")).isEqualTo(closed.getLong("finalBill"));
        assertThat(issue("2025-04").bills()).isEqualTo(1);
        assertThat(issue("2025-05").held()).extracting(HeldAccount::account).containsExactly("A2");
    }

    @Test
    void aNewOccupantStartsFromTheSameReadingAndNoneOfTheDebt() {
        JsonPath closed = close(
                Map.of(
                        "date",
                        "2025-04-15",
                        "last",
                        Map.of("total", "60"),
                        "occupant",
                        Map.of("account", "B1", "name", "Ms Noy")),
                201);
        Customer next = village.call(() -> customers.get(closed.getString("newAccount")));
        office.read(village, next, "2025-04-30", "65");

        issue("2025-04");

        assertThat(balance(first)).isEqualTo("6.90");
        assertThat(balance(next)).isEqualTo("1.00"); // half a month, and 5 kWh at 0.10
    }

    @Test
    void aLastReadingBelowTheOneBeforeClosesNothing() {
        assertThat(close(Map.of("date", "2025-04-15", "last", Map.of("total", "29")), 409)
                        .getString("detail"))
                .contains("below the last one");

        assertThat(village.call(() -> customers.get("A1")).status()).isEqualTo(CustomerStatus.CONNECTED);
    }

    @Test
    void closingInAMonthThatIsAlreadyBilledBillsOnlyTheLastKwh() {
        JsonPath closed = close(Map.of("date", "2025-03-31", "last", Map.of("total", "35")), 201);

        assertThat(bill(closed.getLong("finalBill")).total()).isEqualTo("0.50");
    }

    private JsonPath close(Map<String, Object> closing, int status) {
        return village.api()
                .body(closing)
                .post("customers/A1/close")
                .then()
                .statusCode(status)
                .extract()
                .jsonPath();
    }
}
