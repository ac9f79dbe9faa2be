package org.tailrace.accounting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.accounting.cash.CashCounts;
import org.tailrace.accounting.cash.CashHoldings;
import org.tailrace.accounting.cash.CashUp;
import org.tailrace.accounting.cash.Denominations;
import org.tailrace.accounting.cash.NewCount;
import org.tailrace.ledger.Voucher;
import org.tailrace.testing.Village;

@QuarkusTest
class CashUpTest extends BooksTest {
    /** 4 × 20 + 3 × 5 + 0.50 = 95.50 */
    private static final String COUNT =
            "'account': '1000-01', 'pieces': [{'value': 20, 'count': 4}, {'value': 5, 'count': 3}], 'loose': 0.5";

    @Inject
    CashUp cashUp;

    @Inject
    CashCounts counts;

    @Inject
    CashHoldings holdings;

    @Inject
    Denominations denominations;

    @Test
    void cashThatIsRightGoesIntoTheBoxLessWhatIsKeptForChange() {
        collect("95.50");

        post("cash-counts", COUNT + ", 'kept': 5.5", 201);

        assertThat(List.of(balance("1000"), balance("1000-01"))).containsExactly("590.00", "5.50");
    }

    @Test
    void aShortageStandsInTheCollectorsNameUntilItIsRepaid() {
        collect("100");
        assertThat(refusal("cash-counts", COUNT, 422)).contains("4.50 is missing");

        post("cash-counts", COUNT + ", 'explanation': 'Wrong change'", 201);

        assertThat(List.of(balance("1000"), balance("1000-01"), balance("1300-01")))
                .containsExactly("595.50", "0.00", "4.50");
        assertThat(get("shortages").getList("items.person")).containsExactly("collector." + village.code());
        String repayment = "'account': '1300-01', 'date': '2025-02-01', 'amount': ";
        post("shortage-repayments", repayment + "5", 422);
        post("shortage-repayments", repayment + "3", 201);
        assertThat(get("shortages").getList("items.owed")).containsExactly("1.50");
        assertThat(refusal("cash-counts/1/reversal", "'reason': 'Recount'", 409))
                .contains("repaid");
    }

    @Test
    void anExcessIsRecordedToo() {
        collect("95");

        post("cash-counts", COUNT + ", 'explanation': 'Change not taken'", 201);

        assertThat(List.of(balance("1000"), balance("4500"))).containsExactly("595.50", "-0.50");
    }

    @Test
    void anAccountLeftBelowZeroByAReversedReceiptIsClearedByACount() {
        long receipt = collect("95.50");
        post("cash-counts", COUNT, 201);
        village.call(() -> ledger.reverse(receipt, day("2025-01-11"), new Voucher("test", "1", "Reversed")));

        post("cash-counts", "'account': '1000-01', 'explanation': 'Receipt reversed'", 201);

        assertThat(List.of(balance("1000-01"), balance("4500"))).containsExactly("0.00", "-95.50");
    }

    @Test
    void theBoxIsCountedAndItsShortageIsTheKeepers() {
        assertThat(post("cash-counts", "'account': '1000', 'pieces': [{'value': 100, 'count': 5}]", 201)
                        .getString("entry"))
                .isNull();

        post("cash-counts", "'account': '1000', 'loose': 480, 'keeper': 'noy', 'explanation': 'Unknown'", 201);

        assertThat(balance("1000")).isEqualTo("480.00");
        assertThat(get("shortages").getList("items.person")).containsExactly("noy");
        assertThat(get("cash-counts").getList("items.difference")).containsExactly("0.00", "-20.00");
    }

    @Test
    void aCountIsRefusedIfTheBooksMovedMeanwhile() {
        collect("100");

        assertThat(refusal("cash-counts", COUNT + ", 'expected': 95.5", 409)).contains("from 95.50 to 100.00");
    }

    @Test
    void aShortageIsUndoneOnlyByTwoPeople() {
        collect("100");
        post("cash-counts", COUNT + ", 'explanation': 'Wrong change'", 201);

        JsonPath asked = post("cash-counts/1/reversal", "'reason': 'Miscounted'", 201);

        assertThat(balance("1300-01")).isEqualTo("4.50");
        approve(asked);
        assertThat(List.of(balance("1000"), balance("1000-01"), balance("1300-01")))
                .containsExactly("500.00", "100.00", "0.00");
    }

    @Test
    void nobodyTakesOverTheirOwnCashAndACollectorSeesOnlyTheirOwn() {
        collect("100");
        String own = village.as(MANAGER).call(chart::cashAccountOfCaller);
        post("cash-counts", "'account': '1000', 'loose': 500", 201);

        assertRefused(
                "accounting.count.own",
                () -> village.as(MANAGER)
                        .call(() -> cashUp.count(
                                new NewCount(UUID.randomUUID(), own, null, null, null, null, null, null))));
        assertRefused("accounting.count.unknown", () -> village.as(COLLECTOR).call(() -> counts.get(1)));
        assertThat(village.as(COLLECTOR).call(holdings::all))
                .extracting(CashHoldings.CashHolding::account)
                .containsExactly("1000-01");
    }

    @Test
    void theNotesAndCoinsStartFromTheSmallestCoin() {
        Village kip = villages.create("LAK", "2025-01", false, "500");

        assertThat(kip.call(denominations::get).values())
                .extracting(BigDecimal::intValueExact)
                .containsExactly(500_000, 200_000, 100_000, 50_000, 20_000, 10_000, 5_000, 2_000, 1_000, 500);
        send("PUT", "denominations", "'values': [1, 20, 0.25, 1]", 200);
        assertThat(get("denominations").getList("values")).containsExactly("20.00", "1.00", "0.25");
    }
}
