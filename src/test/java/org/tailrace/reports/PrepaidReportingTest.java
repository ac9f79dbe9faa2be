package org.tailrace.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.collections.NewPayment;
import org.tailrace.collections.Payments;
import org.tailrace.collections.ReceiptReversals;
import org.tailrace.ledger.SalesCollection;
import org.tailrace.platform.requests.Reason;
import org.tailrace.prepayment.PrepaidTest;
import org.tailrace.prepayment.TokenKind;
import org.tailrace.prepayment.tokens.TokenRequest;
import org.tailrace.prepayment.tokens.TokenRequests;
import org.tailrace.testing.Village;

@QuarkusTest
class PrepaidReportingTest extends PrepaidTest {
    @Inject
    TokenRequests requests;

    @Inject
    ReceiptReversals reversals;

    @Inject
    Payments payments;

    @Inject
    SalesCollection sales;

    @Test
    void tokensReachTheCheckSheetAndThoseNotPaidForReachThePack() {
        Village village = withTariff(villages.create()).on("2025-01-10");
        stsCustomer(village);
        paygoCustomer(village);
        sell(village, STS, "8.05"); // 1.00 fixed, 10 kWh at 0.10 and 27.5 at 0.22
        sell(village, "P1", "2.00"); // 1.00 fixed and 10 kWh
        village.call(() ->
                requests.ask(STS, new TokenRequest(null, TokenKind.FREE, "Storm", decimal("5"), null, null, null)));
        village.call(() -> reversals.reverse(2, new Reason(null, "Never paid")));

        // The cancelled token was still delivered, so it is sold and owed for. The free one is not sold.
        assertThat(ReportsCase.json(village, "reports/monthly-check?year=2025").<String, Object>getMap("months[0]"))
                .containsAllEntriesOf(Map.of("soldKwh", "47.5", "invoiced", "10.05", "revenue", "8.05"));
        assertThat(ReportsCase.rows(village, "audit-pack", ReportsCase.JANUARY))
                .contains("Free and management tokens|1", "Cancelled token sales|1")
                .anyMatch(row -> row.startsWith("2025-01-10|Free credit: A Household A, meter " + STS + "|Storm|"))
                .anyMatch(row -> row.startsWith("2025-01-10|Sale: B Household B, meter P1|Never paid|"));
    }

    @Test
    void aLaterCancelledSaleLeavesAnEarlierMonthAsItWas() {
        Village january = withTariff(villages.create()).on("2025-01-10");
        stsCustomer(january);
        sell(january, STS, "2.00");
        january.call(() -> reversals.reverse(1, new Reason(null, "Never paid")));
        january.call(() -> payments.record(new NewPayment(UUID.randomUUID(), "A", decimal("2.00"), null, null, null)));
        Village february = january.on("2025-02-10");
        sell(february, STS, "2.00");
        february.call(() -> reversals.reverse(3, new Reason(null, "Never paid")));

        // The 2.00 still owed is February's, so January's is paid.
        assertThat(february.call(() -> sales.byMonth(period("2025-01"), period("2025-01"), null)))
                .extracting(month -> month.invoiced() + " " + month.collected())
                .containsExactly("2.00 2.00");
    }
}
