package org.tailrace.billing.corrections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.billing.BillingTest;
import org.tailrace.testing.Visitor;

@QuarkusTest
class BackdatedChangesTest extends BillingTest {
    @BeforeEach
    void billTwoMonths() {
        office.read(village, first, "2025-01-31", "10");
        issue("2025-01");
        office.read(village, first, "2025-02-28", "20");
        issue("2025-02");
    }

    @Test
    void aChangeToBilledDaysNamesTheBillsAndIsMadeOnlyIfTheyAreToBeKept() {
        String change = "'date': '2025-01-31', 'terms': {'tariff': 'DOM', 'lifeline': true}";
        post("A1/terms", change)
                .statusCode(409)
                .body("errors[0].field", equalTo("keepBills"))
                .body("detail", containsString("January 2025, February 2025"));
        village.api().get("customers/A1").then().body("terms.lifeline", equalTo(false));

        post("A1/terms", change + ", 'keepBills': true").statusCode(201);
        village.api()
                .get("customers/A1/history")
                .then()
                .body("items.what", hasItem(containsString("Kept the bills for January 2025, February 2025")));
        // The other household was held, so none of its days are billed.
        post("A2/terms", change).statusCode(201);
    }

    @Test
    void aCancelledBillStandsInNobodysWay() {
        post("A1/disconnect", "'date': '2025-02-27', 'cause': 'request'").statusCode(409);
        village.api()
                .body("{\"reason\": \"They had left\"}")
                .post("bills/2/cancel")
                .then()
                .statusCode(201);
        // The day of a disconnection is still supplied, so January's bill is right.
        post("A1/disconnect", "'date': '2025-01-31', 'cause': 'request'").statusCode(201);
    }

    @Test
    void aClerkIsAskedBeforeReconnectingInABilledMonth() {
        post("A1/disconnect", "'date': '2025-02-10', 'cause': 'request', 'keepBills': true")
                .statusCode(201);
        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.PHONE)) {
            assertThat(clerk.open("customers/A1/reconnect").text()).doesNotContain("Keep the bills");
            clerk.fill("Date", "2025-02-20")
                    .press("Reconnect")
                    .sees("The bill for February 2025")
                    .check("backdated-change")
                    .tick("Keep the bills")
                    .press("Reconnect")
                    .sees("The reconnection is recorded");
        }
    }

    private ValidatableResponse post(String path, String fields) {
        return village.api()
                .body("{" + fields.replace('\'', '"') + "}")
                .post("customers/" + path)
                .then();
    }
}
