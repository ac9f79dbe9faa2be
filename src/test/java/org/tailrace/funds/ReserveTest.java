package org.tailrace.funds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.tailrace.testing.BooksFixture.close;
import static org.tailrace.testing.BooksFixture.post;
import static org.tailrace.testing.BooksFixture.problems;
import static org.tailrace.testing.BooksFixture.put;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailrace.funds.reserve.Provisions;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class ReserveTest extends ServerTest {
    @Inject
    BooksFixture books;

    @Inject
    Ledger ledger;

    @Inject
    Provisions provisions;

    @Inject
    Office office;

    @Test
    void theCheckSheetsJanuaryProvidesATenthOfWhatWasCollectedAndALatePaymentIsCaughtUp() {
        Village village = withACustomer();
        owe(village, "2025-01-31", "1067.00", StandardAccount.ELECTRICITY_SALES);
        owe(village, "2025-02-08", "-1013.65", StandardAccount.CASH_BOX);
        close(village, "2025-01").statusCode(200);
        assertThat(books.balance(village, StandardAccount.OVERHAUL_RESERVE)).isEqualTo("-101.37");

        // January's last 53.35 comes late and keeps January's 10%: 106.70 − 101.37. February's 200 bears the new 20%.
        put(village, "reserve/rule", "'percent': 20").statusCode(200);
        owe(village, "2025-02-28", "500.00", StandardAccount.ELECTRICITY_SALES);
        owe(village, "2025-03-05", "-253.35", StandardAccount.CASH_BOX);
        assertThat(village.call(() -> provisions.due(period("2025-02"))))
                .isEqualTo(new Provisions.Provision(
                        period("2025-02"), decimal("200.00"), decimal("45.33"), decimal("5.33")));
        close(village, "2025-02").statusCode(200);

        village.api()
                .get("reserve/movements")
                .then()
                .body("items.date", contains("2025-02-28", "2025-01-31"))
                .body("items.amount", contains("45.33", "101.37"));
    }

    @Test
    void aReversedReceiptNeverMakesAMonthProvideLessThanNothing() {
        Village village = withACustomer();
        owe(village, "2025-01-31", "100.00", StandardAccount.ELECTRICITY_SALES);
        long receipt = owe(village, "2025-02-08", "-100.00", StandardAccount.CASH_BOX);
        close(village, "2025-01");
        village.call(() -> ledger.reverse(receipt, day("2025-02-20"), new Voucher("test", "1", "")));
        close(village, "2025-02");
        assertThat(books.balance(village, StandardAccount.OVERHAUL_RESERVE)).isEqualTo("-10.00");

        // Paid again, January is not provided for twice.
        owe(village, "2025-03-08", "-100.00", StandardAccount.CASH_BOX);
        close(village, "2025-03");
        assertThat(books.balance(village, StandardAccount.OVERHAUL_RESERVE)).isEqualTo("-10.00");
    }

    @Test
    void theReserveIsShownAgainstItsTargetAndItsCashAndIsSpentOnlyWithApproval() {
        Village village = villages.withFourEyes();
        put(village, "reserve/rule", "'percent': 10, 'fixedAmount': 300").statusCode(422);
        put(village, "reserve/rule", "'fixedAmount': 300, 'target': 1300, 'targetDate': '2025-05-31'")
                .statusCode(200);
        close(village, "2025-01");
        post(village, "reserve/deposits", "'amount': 200, 'account': '1100'").statusCode(201);

        // 300 of 1,300 is 23%, and the other 1,000 has February to May.
        village.api()
                .get("reserve")
                .then()
                .body("reserve", is("300.00"), "backing", is("200.00"), "unbacked", is("100.00"))
                .body("percentOfTarget", is("23"), "monthlyNeeded", is("250.00"));

        String spending = "'payee': 'Turbine works', 'reason': 'New bearings', 'amount': ";
        post(village, "reserve/spendings", spending + 301)
                .statusCode(422)
                .body(containsString("reserve holds only 300.00"));
        post(village, "reserve/spendings", spending + 250)
                .statusCode(422)
                .body(containsString("account holds only 200.00"));
        int first = post(village, "reserve/spendings", spending + 150)
                .statusCode(201)
                .extract()
                .path("number");
        int second = post(village, "reserve/withdrawals", "'reason': 'Wages', 'amount': 150")
                .statusCode(201)
                .extract()
                .path("number");
        assertThat(books.balance(village, StandardAccount.RESERVE_BANK)).isEqualTo("200.00");

        books.approve(village, first);
        assertRefused("funds.reserve.notBacked", () -> books.approve(village, second));
        village.api().get("reserve").then().body("reserve", is("150.00"), "backing", is("50.00"));
        assertThat(problems(village)).isEmpty();
    }

    private Village withACustomer() {
        Village village = villages.create();
        office.blockTariff(village);
        office.household(village, "A1");
        return village;
    }

    private long owe(Village village, String date, String amount, StandardAccount against) {
        List<Posting> postings = List.of(
                Posting.debit(StandardAccount.RECEIVABLE, decimal(amount)).forCustomer(1),
                Posting.credit(against, decimal(amount)));
        return village.call(() -> ledger.post(NewEntry.of(day(date), new Voucher("test", "1", ""), postings)));
    }
}
