package org.tailrace.costing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import org.junit.jupiter.api.Test;
import org.tailrace.prepayment.PrepaidTest;
import org.tailrace.testing.Village;

@QuarkusTest
class PrepaidUseTest extends PrepaidTest {
    @Test
    void whatAPrepaidCustomerBoughtStandsForTheirUse() {
        Village village = withTariff(villages.create());
        stsCustomer(village);
        sell(village.on("2025-01-31"), STS, "2.00"); // the fixed charge and 10 kWh
        StudyFixture.send(village, "POST", "studies", "{}", 201);
        StudyFixture.change(village, StudyFixture.sales("billed", "2025-02", 0, 0, 100));

        JsonPath result = StudyFixture.result(village);
        assertThat(result.getMap("sales")).containsEntry("billedMonths", 2).containsEntry("firstYearKwh", "60");
        assertThat(result.getString("tariff.presentRevenue")).isEqualTo("3.00"); // with February's fixed charge
    }
}
