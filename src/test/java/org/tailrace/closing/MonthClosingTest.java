package org.tailrace.closing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.testing.BooksFixture.close;
import static org.tailrace.testing.BooksFixture.post;
import static org.tailrace.testing.BooksFixture.problems;
import static org.tailrace.testing.BooksFixture.put;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailrace.billing.corrections.Cancellation;
import org.tailrace.billing.corrections.Cancellations;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.ledger.MonthFigures;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.TrialBalance;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.TestDatabase;
import org.tailrace.testing.Village;

@QuarkusTest
class MonthClosingTest extends ServerTest {
    @Inject
    BooksFixture books;

    @Inject
    Office office;

    @Inject
    MonthClosing closing;

    @Inject
    MonthFigures figures;

    @Inject
    Balances balances;

    @Inject
    FiscalYears years;

    @Inject
    Cancellations cancellations;

    @Test
    void onlyDraftsOrAnEarlierOpenMonthPreventTheClose() {
        Village village = villages.create();
        office.blockTariff(village);
        office.read(village, office.household(village, "A1"), "2025-01-31", "80");
        office.household(village, "A2");
        post(village, "bill-runs", "'period': '2025-01', 'issue': false");
        close(village, "2025-02").statusCode(409).body(containsString("January 2025 is still open"));
        close(village, "2025-01").statusCode(409).body(containsString("1 draft bill for January 2025"));
        close(village, "2024-12").statusCode(422);
        close(village, "January").statusCode(422);
        assertRefused(
                "platform.access.forbidden", () -> village.as(CLERK).call(() -> closing.close(period("2025-01"))));

        post(village, "bill-runs", "'period': '2025-01', 'issue': true");
        books.pay(village, "A1", "19.80", "2025-01-31");
        post(village, "grants", "'donor': 'River Fund', 'amount': 50, 'date': '2025-01-09', 'account': '1100'")
                .statusCode(201);
        post(village, "expenses", "'date': '2025-01-10', 'category': 'other', 'amount': 4, 'payee': 'Shop'")
                .statusCode(201);

        assertThat(close(village, "2025-01").statusCode(200).extract().<List<String>>path("warnings"))
                .containsExactly(
                        "1 account is held without a bill for the month.",
                        "“Office cash box” has not been counted at the month's end.",
                        "“Office cash box” was 4.00 below zero on 10 Jan 2025. Some money that came in may be missing or wrongly dated.",
                        "“Bank” has no bank statement imported for January 2025.");
    }

    @Test
    void aClosedMonthKeepsItsFingerprintAndItsFiguresWhateverHappensLater() {
        Village village = villages.create();
        books.billTwoMonths(village);
        long receipt = books.pay(village, "A1", "19.80", "2025-01-31");
        // As a script would send it, with no body and no content type.
        String fingerprint = RestAssured.given()
                .header("Authorization", "Bearer " + TestDatabase.BOOTSTRAP_KEY)
                .noContentType()
                .post("/api/v1/schemes/" + village.code() + "/periods/2025-01/close")
                .then()
                .statusCode(200)
                .extract()
                .path("fingerprint");
        TrialBalance closed = village.call(() -> balances.trialBalance(day("2025-01-31")));

        post(village, "payments", "'account': 'A2', 'amount': 1, 'date': '2025-01-31', 'method': 'cash'")
                .statusCode(409);
        post(village, "expenses", "'date': '2025-01-10', 'category': 'other', 'amount': 1, 'payee': 'Shop'")
                .statusCode(409);
        post(village, "grants", "'donor': 'X', 'amount': 1, 'date': '2025-01-09'")
                .statusCode(409);
        post(village, "payments/" + receipt + "/reverse", "'reason': 'Wrong account'")
                .statusCode(201);
        village.call(() -> cancellations.cancel(2, new Cancellation(UUID.randomUUID(), "Misread", true)));
        post(village, "bill-runs", "'period': '2025-01', 'issue': true").body("bills", is(2));
        village.api()
                .contentType("text/csv")
                .body("account,name,tariff,opening_balance\nA3,Late,DOM,7\n")
                .post("imports/customers")
                .then()
                .body("imported", is(1));

        assertThat(fingerprint).matches("\\w{4}(-\\w{4}){4}");
        close(village, "2025-01").statusCode(200).body("fingerprint", is(fingerprint));
        assertThat(village.call(() -> balances.trialBalance(day("2025-01-31")))).isEqualTo(closed);
        assertThat(problems(village)).isEmpty();
    }

    @Test
    void closingAtTheSameMomentClosesOnce() {
        Village village = villages.create();
        put(village, "reserve/rule", "'fixedAmount': 5");
        assertThat(IntStream.range(0, 4)
                        .parallel()
                        .mapToObj(i -> close(village, "2025-01").extract().<String>path("fingerprint"))
                        .distinct())
                .hasSize(1);
        assertThat(books.balance(village, StandardAccount.OVERHAUL_RESERVE)).isEqualTo("-5.00");
    }

    @Test
    void theYearEndMovesTheResultToOwnFundsAndAReopenedYearGetsOnlyTheDifference() {
        Village village = villages.create();
        village.run(() -> years.setFirstMonth(3));
        books.billTwoMonths(village);
        books.pay(village, "A1", "19.80", "2025-02-05");
        close(village, "2025-01");
        close(village, "2025-02");

        // Sales of 27.85 + 4.00, less the provision of 1.98.
        assertThat(books.balance(village, StandardAccount.RETAINED)).isEqualTo("-29.87");
        assertThat(books.balance(village, StandardAccount.ELECTRICITY_SALES)).isEqualTo("0.00");

        post(village, "periods/2025-02/reopen", "'reason': 'A voucher was found'")
                .statusCode(201);
        post(village, "expenses", "'date': '2025-02-20', 'category': 'other', 'amount': 4, 'payee': 'Shop'")
                .statusCode(201);
        close(village, "2025-02").statusCode(200);

        assertThat(books.balance(village, StandardAccount.RETAINED)).isEqualTo("-25.87");
        assertThat(village.call(() -> figures.incomeAndExpenses(period("2025-02"), period("2025-02"))))
                .isEqualTo(Map.of(
                        "4000",
                        Map.of(period("2025-02"), decimal("4.00")),
                        "5300",
                        Map.of(period("2025-02"), decimal("4.00"))));
        assertThat(problems(village)).isEmpty();
    }

    @Test
    void onlyTheLatestMonthIsReopenedWithApprovalAndItsOldFingerprintStillChecks() {
        Village village = villages.withFourEyes();
        books.billTwoMonths(village);
        close(village, "2025-01");
        String first = close(village, "2025-02").extract().path("fingerprint");
        post(village, "periods/2025-01/reopen", "'reason': 'Why not'")
                .statusCode(409)
                .body(containsString("that is February 2025"));
        post(village, "periods/2025-03/reopen", "'reason': 'Why not'")
                .statusCode(409)
                .body(containsString("not closed"));

        int request = post(village, "periods/2025-02/reopen", "'reason': 'A receipt was found'")
                .statusCode(201)
                .extract()
                .path("number");
        village.api().get("periods/2025-02").then().body("closed", is(true));
        books.approve(village, request);
        books.pay(village, "A1", "5.00", "2025-02-20");
        close(village, "2025-02").body("fingerprint", not(first));

        village.api()
                .get("periods/2025-02")
                .then()
                .body("earlierCloses.fingerprint", contains(first))
                .body("earlierCloses[0].reopening.approvedBy", is("committee." + village.code()));
        village.api()
                .queryParam("fingerprint", first)
                .get("verify")
                .then()
                .body("ok", is(true), "fingerprint.reopened", is(true))
                .body("fingerprint.message", containsString("A receipt was found"));
    }
}
