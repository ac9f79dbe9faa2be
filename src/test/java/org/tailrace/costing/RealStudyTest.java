package org.tailrace.costing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.testing.RealVillage;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class RealStudyTest extends ServerTest {
    @Test
    void aTariffSolvedOnRealHouseholdsReallyBillsTheRequiredRevenue() {
        Village studied = RealVillage.open(villages, "real-study");
        billYear(studied);
        StudyFixture.send(studied, "POST", "studies", "{}", 201);
        StudyFixture.change(
                studied,
                StudyFixture.running(1_020, 780, 200),
                StudyFixture.sales("billed", "2023-09", 0, 0, 95),
                StudyFixture.tariff("lifeline_blocks", "\"cheapPrice\": \"0.10\""));
        BigDecimal required = decimal("29052.63"); // 2,000 × 1.15 × 12 / 0.95
        JsonPath result = StudyFixture.result(studied);
        assertThat(decimal(result.getString("tariff.requiredRevenue"))).isEqualTo(required);
        StudyFixture.send(studied, "POST", "studies/1/adoption", "{\"validFrom\": \"2022-10-01\"}", 201);

        // A month is billed only once, so the adopted version bills the same households in a second scheme.
        JsonPath adopted = studied.api().get("tariffs/DOM").jsonPath().setRootPath("versions[0].prices");
        Village twin = RealVillage.open(villages, "real-twin");
        twin.api()
                .body(Map.of(
                        "code",
                        "DOM",
                        "validFrom",
                        "2022-10-01",
                        "fixedMonthly",
                        adopted.getString("fixedMonthly"),
                        "blocks",
                        adopted.getList("blocks")))
                .post("tariffs")
                .then()
                .statusCode(201);
        assertThat(billYear(twin))
                .isCloseTo(required, Percentage.withPercentage(0.5))
                .isEqualTo(result.getString("tariff.revenue"));
    }

    private static BigDecimal billYear(Village village) {
        RealVillage.send(village, "readings", RealVillage.file("readings.csv"));
        BigDecimal billed = BigDecimal.ZERO;
        for (Period month : SchemeCalendar.gregorian().between(period("2022-10"), period("2023-09"))) {
            village.api().body(Map.of("period", month.name(), "issue", true)).post("bill-runs");
            List<String> totals = village.api()
                    .get("bills?limit=1000&period=" + month.name())
                    .jsonPath()
                    .getList("items.total");
            assertThat(totals).hasSize(200);
            billed = totals.stream().map(BigDecimal::new).reduce(billed, BigDecimal::add);
        }
        return billed;
    }
}
