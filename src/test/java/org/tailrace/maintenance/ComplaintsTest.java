package org.tailrace.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.BooksFixture.post;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.customers.Customer;
import org.tailrace.maintenance.work.SignOffs;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

/** H1 was billed 55 kWh in January and 11 in February: fixed 1.00; 10 kWh at 0.10, up to 50 at 0.22, then 0.30. */
@QuarkusTest
class ComplaintsTest extends ServerTest {
    @Inject
    Office office;

    @Inject
    SignOffs signOffs;

    private Village village;

    @BeforeEach
    void billTwoMonths() {
        village = villages.create();
        office.blockTariff(village);
        Customer customer = office.household(village, "H1");
        office.read(village, customer, "2025-01-31", "55");
        office.read(village, customer, "2025-02-28", "66");
        for (String period : List.of("2025-01", "2025-02")) {
            village.api()
                    .body(Map.of("period", period, "issue", true))
                    .post("bill-runs")
                    .then()
                    .body("bills", equalTo(1));
        }
        complain("meter");
    }

    @Test
    void aFastMeterProposesACreditPricedThroughTheBlocks() {
        test(1, "10");
        // 55 becomes 50: 5 x 0.30. 11 becomes 10: 1 x 0.22.
        village.api()
                .get("complaints/1/correction")
                .then()
                .body("lines.trueKwh", equalTo(List.of("50", "10")))
                .body("amount", equalTo("-1.72"));
        village.api().get("complaints/1/correction?months=1").then().body("amount", equalTo("-0.22"));

        post(village, "complaints/1/correction", "'months': 6").statusCode(201);
        post(village, "complaints/1/correction", "'months': 6").statusCode(409);
        balance().body("balance", equalTo("12.80")); // 12.30 + 2.22 - 1.72

        complain("meter");
        test(2, "10");
        post(village, "complaints/2/correction", "'months': 6")
                .statusCode(409)
                .body("detail", containsString("No bill"));
    }

    @Test
    void aSlowMeterProposesACharge() {
        test(1, "-12");
        // 55 / 0.88 = 62.5: 7.5 x 0.30. 11 / 0.88 = 12.5: 1.5 x 0.22.
        post(village, "complaints/1/correction", "'months': 6").body("amount", equalTo("2.58"));
        balance().body("balance", equalTo("17.10"));
    }

    @Test
    void aMeterWithinTwoPercentOrOneThatHasStoppedProposesNothing() {
        test(1, "2").body("test.verdict", equalTo("accurate"));
        village.api().get("complaints/1/correction").then().statusCode(409);
        test(1, "-100");
        village.api().get("complaints/1/correction").then().body("amount", equalTo("0.00"));
    }

    @Test
    void noSupplyOpensOneUrgentWorkOrderWhoseSignOffClosesIt() {
        complain("no_supply");
        village.api().post("complaints/2/work-order").then().statusCode(201).body("priority", equalTo("urgent"));
        village.api().post("complaints/2/work-order").then().statusCode(200);
        village.run(() -> signOffs.signOff(1, new SignOffs.SignOff(UUID.randomUUID(), "New fuse", null)));
        village.api().get("complaints/2").then().body("outcome", equalTo("New fuse"));
        village.api().post("complaints/2/work-order").then().statusCode(409);
    }

    @Test
    void theTechnicianTestsTheMeterAndOnlyTheOfficeSeesTheMoney() {
        try (Visitor technician = Visitor.as(TECHNICIAN, village, Visitor.PHONE)) {
            technician
                    .press("complained on")
                    .fill("Tested on", "2025-03-04")
                    .fill("kWh on the trusted", "2")
                    .fill("kWh on this", "2,2")
                    .press("Save the test")
                    .sees("more than 2% out")
                    .check("complaint-technician");
            assertThat(technician.text()).doesNotContain("1.72");
            technician
                    .press("Close the complaint")
                    .fill("What was found", "Fast")
                    .press("Save")
                    .sees("the office closes this");
        }
        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.PHONE)) {
            clerk.press("Correct the bills")
                    .check("complaint-correction")
                    .press("Ask for a credit of 1.72")
                    .sees("A credit of 1.72");
            clerk.open("customers/H1").sees("Complaint 1");
            clerk.open("complaints/new?account=H1")
                    .check("complaint-form")
                    .press("Save")
                    .sees("Complaint 2: No supply");
        }
    }

    private void complain(String kind) {
        post(village, "complaints", "'account': 'h1', 'date': '2025-03-03', 'kind': '" + kind + "'")
                .statusCode(201);
    }

    private ValidatableResponse test(int complaint, String errorPercent) {
        return post(
                        village,
                        "complaints/" + complaint + "/meter-test",
                        "'date': '2025-03-04', 'errorPercent': " + errorPercent)
                .statusCode(201);
    }

    private ValidatableResponse balance() {
        return village.api().get("customers/H1").then();
    }
}
