package org.tailrace.funds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.tailrace.testing.BooksFixture.close;
import static org.tailrace.testing.BooksFixture.post;
import static org.tailrace.testing.BooksFixture.problems;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class GrantsAndLoansTest extends ServerTest {
    private static final String LOAN =
            "'lender': 'Village Bank', 'amount': '1000', 'date': '2025-01-10', 'ratePercent': '12', 'instalments': 3, 'firstDueOn': '2025-02-10'";

    @Inject
    BooksFixture books;

    @Test
    void aGrantIsOwnFundsAndIsRecordedOnce() {
        Village village = villages.create();
        Map<String, String> grant = Map.of(
                "id",
                UUID.randomUUID().toString(),
                "donor",
                "River Fund",
                "amount",
                "500",
                "date",
                "2025-01-05",
                "account",
                "1100");
        village.api().body(grant).post("grants").then().statusCode(201).body("accountName", is("Bank"));
        village.api().body(grant).post("grants").then().statusCode(200);

        assertThat(books.balance(village, StandardAccount.GRANTS)).isEqualTo("-500.00");
        assertThat(books.balance(village, StandardAccount.BANK)).isEqualTo("500.00");
        post(village, "grants", "'donor': 'X', 'amount': '5', 'account': '4000'")
                .statusCode(422)
                .body(containsString("Choose a cash box"));
        post(village, "grants", "'donor': 'X', 'amount': '5', 'date': '2024-12-31'")
                .statusCode(422)
                .body(containsString("before the books"));
    }

    @Test
    void repaymentsAreSplitByTheScheduleUnlessTheLenderSaysOtherwise() {
        Village village = villages.create();
        post(village, "loans", LOAN + ", 'account': '1100'")
                .statusCode(201)
                .body("remaining.payment", contains("340.02", "340.02", "340.03"));

        // 1% of 1,000.
        post(village, "loans/1/repayments", "'amount': '340.02', 'date': '2025-02-10', 'account': '1100'")
                .statusCode(201)
                .body("interest", is("10.00"));
        post(
                        village,
                        "loans/1/repayments",
                        "'amount': '340.32', 'interest': '7', 'date': '2025-03-12', 'account': '1100'")
                .statusCode(201);
        village.api().get("loans/1").then().body("owed", is("336.66")).body("remaining.dueOn", contains("2025-04-10"));
        assertThat(books.balance(village, StandardAccount.LOANS)).isEqualTo("-336.66");
        assertThat(books.balance(village, StandardAccount.INTEREST)).isEqualTo("17.00");

        post(village, "loans/1/repayments", "'amount': '400', 'account': '1100'")
                .statusCode(422)
                .body(containsString("more than is owed: 336.66"));
        post(village, "loans/1/repayments", "'amount': '5', 'interest': '6'")
                .statusCode(422)
                .body(containsString("cannot be more than 5.00"));
        post(village, "loans/1/repayments", "'amount': '100'").statusCode(422).body(containsString("holds only 0.00"));
        post(village, "loans/9/repayments", "'amount': '100'").statusCode(404);
        assertThat(problems(village)).isEmpty();
    }

    @Test
    void aLoanFromBeforeTheBooksMovesNoMoney() {
        Village village = villages.create();
        post(village, "loans", LOAN.replace("2025-01-10", "2022-06-01") + ", 'account': 'opening'")
                .statusCode(201);

        assertThat(books.balance(village, StandardAccount.LOANS)).isEqualTo("-1000.00");
        assertThat(books.balance(village, StandardAccount.OPENING_BALANCES)).isEqualTo("1000.00");
    }

    @Test
    void aMistakeIsUndoneByTwoPeopleAndOutsideAClosedMonth() {
        Village village = villages.withFourEyes();
        post(village, "loans", LOAN).statusCode(201);
        post(village, "loans/1/repayments", "'amount': '340.02', 'date': '2025-01-20'")
                .statusCode(201);
        close(village, "2025-01").statusCode(200);
        post(village, "fund-movements/1/undo", "'reason': 'Wrong lender'")
                .statusCode(409)
                .body(containsString("Undo those first"));

        int request = post(village, "fund-movements/2/undo", "'reason': 'Never paid'")
                .statusCode(201)
                .extract()
                .path("number");
        village.api().get("loans/1").then().body("owed", is("669.98"));
        books.approve(village, request);

        village.api().get("loans/1").then().body("owed", is("1000.00"));
        village.api().get("fund-movements/2").then().body("undoneOn", is("2025-02-28"));
        post(village, "fund-movements/2/undo", "'reason': 'Again'").statusCode(409);
        assertThat(problems(village)).isEmpty();
    }
}
