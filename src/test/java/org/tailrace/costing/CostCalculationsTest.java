package org.tailrace.costing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class CostCalculationsTest extends ServerTest {
    private static final String MONTH = """
            {"households": %d, "kwhPerHousehold": "15", "salaries": "300", "administration": 300, "maintenance": "200",
             "depreciation": "0", "overhaulPercent": "10", "otherPercent": 5, "collectionPercent": "95"}""";

    @Test
    void theUnitCostIsWorkedOutAndZeroSalesAreRefused() {
        assertThat(post("unit-cost", MONTH.formatted(300), 200).getMap(""))
                .containsEntry("monthlyCost", "920.00")
                .containsEntry("costPerKwh", "0.2044")
                .containsEntry("breakEvenPrice", "0.2152");
        assertThat(post("unit-cost", MONTH.formatted(0), 422).prettify()).contains("No kWh are sold");
        post("unit-cost", "{}", 422);
    }

    @Test
    void anAppraisalSaysWhenThereIsNoSingleRate() {
        String flows = "{\"costs\": %s, \"benefits\": %s, \"discountPercent\": \"10\"}";
        assertThat(post("appraisal", flows.formatted("[\"100\", 0]", "[0, \"121\"]"), 200)
                        .getMap(""))
                .containsEntry("npv", "10.00")
                .containsEntry("benefitCostRatio", "1.1000")
                .containsEntry("irrPercent", "21.00");
        JsonPath several = post("appraisal", flows.formatted("[100, 0, 132]", "[0, 230]"), 200);
        assertThat(several.getString("irrPercent")).isNull();
        assertThat(several.getString("irrNote")).contains("several", "10.00%, 20.00%");
        assertThat(post("appraisal", flows.formatted("[0]", "[5]"), 200).getString("irrNote"))
                .contains("no internal rate");
        post("appraisal", flows.formatted("[]", "[null]"), 422);
    }

    private static JsonPath post(String route, String body, int status) {
        return Village.rootApi()
                .body(body)
                .post("calc/" + route)
                .then()
                .statusCode(status)
                .extract()
                .jsonPath();
    }
}
