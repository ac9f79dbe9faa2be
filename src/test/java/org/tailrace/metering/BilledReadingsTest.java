package org.tailrace.metering;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** Metering and the bill run must agree. */
@QuarkusTest
class BilledReadingsTest extends ServerTest {
    @Inject
    Office office;

    private Village village;

    @BeforeEach
    void aHousehold() {
        village = villages.create();
        office.blockTariff(village);
        office.household(village, "A1");
    }

    @Test
    void aBilledReadingCannotBeTypedOverAndItsBillKeepsItsMultiplier() {
        String entry = "{'meter': 'MA1', 'date': '%s', 'shown': {'total': %s}}";
        post("reading-rounds/2025-01/meters", entry.formatted("2025-01-31", 10)).statusCode(200);
        bill("2025-01");
        post("reading-rounds/2025-01/meters", entry.formatted("2025-01-31", 11)).statusCode(409);

        post("meters/MA1/details", "{'multiplier': 2, 'reason': 'Nameplate'}").statusCode(201);
        // (25 − 10) × 2
        post("reading-rounds/2025-02/meters", entry.formatted("2025-02-28", 25)).body("kwh", equalTo("30"));
        bill("2025-02");
        billedKwh("2025-01", "10");
        billedKwh("2025-02", "30");
    }

    @Test
    void aSwapAtTheMonthsEndLeavesNothingToReadAndNothingHeld() {
        post(
                        "customers/A1/meter/swap",
                        "{'date': '2025-01-31', 'last': {'total': 12}, 'serial': 'N', 'initial': {'total': 3}}")
                .statusCode(201);
        village.api().get("reading-rounds/2025-01").then().body("routes.size()", equalTo(0));
        bill("2025-01");
        billedKwh("2025-01", "12");
    }

    private void bill(String period) {
        post("bill-runs", "{'period': '%s', 'issue': true}".formatted(period))
                .body("bills", equalTo(1), "held.size()", equalTo(0));
    }

    private void billedKwh(String period, String kwh) {
        village.api().get("bills?period=" + period).then().body("items.kwh", contains(kwh));
    }

    private ValidatableResponse post(String path, String body) {
        return village.api().body(body.replace('\'', '"')).post(path).then();
    }
}
