package org.tailrace.funds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.testing.BooksFixture.post;
import static org.tailrace.testing.BooksFixture.problems;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.billing.corrections.Cancellation;
import org.tailrace.billing.corrections.Cancellations;
import org.tailrace.collections.PaymentMethod;
import org.tailrace.funds.writeoffs.NewRecovery;
import org.tailrace.funds.writeoffs.Recoveries;
import org.tailrace.ledger.CollectedSales;
import org.tailrace.ledger.SalesCollection;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class WriteOffsTest extends ServerTest {
    @Inject
    BooksFixture books;

    @Inject
    SalesCollection sales;

    @Inject
    Cancellations cancellations;

    @Inject
    Recoveries recoveries;

    @Test
    void whatIsPaidWhileTheRequestWaitsIsNotWrittenOff() {
        Village village = villages.withFourEyes();
        books.billTwoMonths(village);
        post(village, "write-offs", "'account': 'A1', 'amount': 22, 'reason': 'Left'")
                .statusCode(422)
                .body(containsString("owes only 21.80"));
        int request = post(village, "write-offs", "'account': 'A1', 'reason': 'Left the village'")
                .statusCode(201)
                .extract()
                .path("number");
        books.pay(village, "A1", "5.00", "2025-03-03");
        assertThat(balance(village)).isEqualTo("16.80");

        books.approve(village, request);

        assertThat(balance(village)).isEqualTo("0.00");
        assertThat(books.balance(village, StandardAccount.BAD_DEBTS)).isEqualTo("16.80");
        // January billed 19.80 + 8.05, of which 5 came in and 14.80 was given up.
        assertThat(january(village))
                .isEqualTo(new CollectedSales(period("2025-01"), decimal("27.85"), decimal("5.00"), decimal("14.80")));
        post(village, "write-offs", "'account': 'A1', 'reason': 'Again'")
                .statusCode(409)
                .body(containsString("owes nothing"));
    }

    @Test
    void aDebtPaidAfterAllIsRecoveredWithAReceiptOrFromCredit() {
        Village village = villages.create();
        books.billTwoMonths(village);
        post(village, "write-offs", "'account': 'A1', 'reason': 'Left the village'")
                .statusCode(201);

        post(village, "write-offs/1/recoveries", "'amount': 10, 'method': 'cash'")
                .statusCode(201)
                .body("receipt", is(1), "writeOff.lost", is("11.80"));
        post(village, "write-offs/1/recoveries", "'amount': 1")
                .statusCode(422)
                .body(containsString("only 0.00 of credit"));
        books.pay(village, "A1", "15.00", "2025-06-01");
        post(village, "write-offs/1/recoveries", "'amount': 15").statusCode(422).body(containsString("Only 11.80"));
        post(village, "write-offs/1/recoveries", "'amount': '11.80'").statusCode(201);

        assertThat(balance(village)).isEqualTo("-3.20");
        assertThat(books.balance(village, StandardAccount.DEBTS_RECOVERED)).isEqualTo("-21.80");
        assertThat(books.balance(village, StandardAccount.CASH_BOX)).isEqualTo("25.00");
        assertThat(january(village).collected()).isEqualTo("19.80");
        assertThat(problems(village)).isEmpty();
    }

    @Test
    void aWrittenOffBillIsNotCancelledUntilItsDebtIsPutBack() {
        Village village = villages.create();
        books.billTwoMonths(village);
        post(village, "write-offs", "'account': 'A1', 'reason': 'Wrong account'")
                .statusCode(201);
        Runnable cancel = () ->
                village.call(() -> cancellations.cancel(3, new Cancellation(UUID.randomUUID(), "Misread", false)));
        assertRefused("funds.writeOff.billStays", cancel);
        assertRefused(
                "platform.access.forbidden",
                () -> village.as(ACCOUNTANT)
                        .call(() -> recoveries.recover(
                                1, new NewRecovery(UUID.randomUUID(), decimal("1"), PaymentMethod.CASH, null))));

        post(village, "write-offs/1/restore", "'reason': 'They are still here'")
                .statusCode(201)
                .body("lost", is("0.00"));
        cancel.run();

        assertThat(balance(village)).isEqualTo("19.80");
        assertThat(books.balance(village, StandardAccount.BAD_DEBTS)).isEqualTo("0.00");
        assertThat(problems(village)).isEmpty();
    }

    private CollectedSales january(Village village) {
        return village.call(() -> sales.byMonth(period("2025-01"), period("2025-01"), null))
                .get(0);
    }

    private static String balance(Village village) {
        return village.api().get("customers/A1").path("balance");
    }
}
