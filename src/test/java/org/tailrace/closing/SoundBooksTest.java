package org.tailrace.closing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.testing.BooksFixture.close;
import static org.tailrace.testing.BooksFixture.post;
import static org.tailrace.testing.BooksFixture.problems;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.billing.BillingOptions;
import org.tailrace.billing.BillingSettings;
import org.tailrace.collections.NewPayment;
import org.tailrace.collections.Payments;
import org.tailrace.customers.Customer;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** A false alarm would accuse a neighbour, so the awkward but honest cases must pass. */
@QuarkusTest
class SoundBooksTest extends ServerTest {
    @Inject
    BooksFixture books;

    @Inject
    Office office;

    @Inject
    BillingOptions options;

    @Inject
    Payments payments;

    @Test
    void aRolloverAndAnEstimateWithItsTrueUp() {
        Village village = villages.create();
        office.blockTariff(village);
        village.call(() -> options.change(new BillingSettings(15, true, 5, null)));
        Customer mill = office.customer(
                village, ExistingCustomer.of("A1", "Mill", "DOM"), MeterSpec.plain("M1", 4, decimal("9990")));
        office.read(village, mill, "2025-01-31", "20");
        office.read(village, mill, "2025-03-31", "45");
        List.of("2025-01", "2025-02", "2025-03")
                .forEach(month -> post(village, "bill-runs", "'issue': true, 'period': '" + month + "'")
                        .body("bills", is(1)));

        // 10 to the top of the dial and 20 beyond it; February is estimated, and March's reading settles 25.
        village.api()
                .get("verify")
                .then()
                .body("problems", empty())
                .body("checks.find { it.title.startsWith('kWh') }.left.value", is("55"));
    }

    @Test
    void correctionsAndCorrectionsOfCorrections() {
        Village village = villages.create();
        books.billTwoMonths(village);
        books.pay(village, "A1", "5.00", "2025-03-01");
        for (String path : List.of("bills/4/cancel", "bills/4/reinstate", "payments/1/reverse", "payments/1/restore")) {
            post(village, path, "'reason': 'A slip'").statusCode(201);
        }
        post(village, "credit-notes", "'account': 'A1', 'bill': 1, 'amount': 2, 'reason': 'Outage'")
                .statusCode(201);
        post(village, "credit-notes/1/reverse", "'reason': 'A slip'").statusCode(201);

        assertThat(problems(village)).isEmpty();
    }

    @Test
    void cashCountedShortAndOverAndABankThatAgrees() {
        Village village = villages.create();
        books.billTwoMonths(village);
        village.as(CLERK)
                .call(() -> payments.record(
                        new NewPayment(UUID.randomUUID(), "A1", decimal("19.80"), day("2025-01-31"), null, null)));
        village.api()
                .get("periods/2025-01")
                .then()
                .body(
                        "checklist.text",
                        hasItem("clerk." + village.code()
                                + " has not handed over at the month's end, and now holds 19.80."));

        for (String count : List.of(
                "'1000-01', 'loose': 20, 'kept': 20",
                "'1000-01', 'loose': 19, 'kept': 4",
                "'1000', 'loose': 16",
                "'1000', 'loose': 14")) {
            post(village, "cash-counts", "'explanation': 'Change', 'account': " + count)
                    .statusCode(201);
        }
        post(village, "cash-counts/4/reversal", "'reason': 'Found in the drawer'")
                .statusCode(201);
        post(village, "grants", "'donor': 'River Fund', 'amount': 50, 'date': '2025-01-09', 'account': '1100'")
                .statusCode(201);
        village.api()
                .contentType("text/csv")
                .body("Date,Details,Amount,Balance\n2025-01-09,River Fund,50.00,50.00\n")
                .post("imports/bank-statement")
                .then()
                .body("imported", is(1));

        village.api()
                .get("periods/2025-01")
                .then()
                .body("checklist.text", hasItem("“Bank” agrees with its bank statement."));
        close(village, "2025-01").body("warnings", empty());
        assertThat(problems(village)).isEmpty();
    }
}
