package org.tailrace.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.testing.Printout;
import org.tailrace.testing.RealVillage;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class RealVillageTest extends ServerTest {
    @Test
    void twoHundredRealHouseholdsAreImportedBilledPrintedAndPaidThroughTheApi() {
        Village village = RealVillage.open(villages, "real-api");
        assertThat(RealVillage.send(village, "readings", RealVillage.file("readings.csv"))
                        .getInt("imported"))
                .isEqualTo(5_000);
        Map<String, List<Long>> used = RealVillage.monthlyKwh();
        List<Period> months = SchemeCalendar.gregorian().between(period("2022-10"), period("2024-10"));

        BigDecimal kwh = BigDecimal.ZERO;
        Map<String, BigDecimal> owed = new HashMap<>();
        for (Period month : months) {
            JsonPath run = village.api()
                    .body(Map.of("period", month.name(), "issue", true))
                    .post("bill-runs")
                    .jsonPath();
            assertThat(run.getList("held")).isEmpty();
            List<Map<String, String>> bills = village.api()
                    .get("bills?limit=1000&period=" + month.name())
                    .jsonPath()
                    .getList("items");
            assertThat(bills).hasSize(200);
            for (Map<String, String> bill : bills) {
                long expected = used.get(bill.get("account").replace("ID", "M")).get(months.indexOf(month));
                assertThat(decimal(bill.get("total"))).isEqualTo(RealVillage.price(expected));
                kwh = kwh.add(decimal(bill.get("kwh")));
                owed.merge(bill.get("account"), RealVillage.price(expected), BigDecimal::add);
            }
        }
        assertThat(kwh).isEqualTo("187498");

        Printout printed = Printout.of(
                        "real-bills", village.api().get("bill-runs/2024-10/pdf").asByteArray())
                .picture();
        assertThat(printed.pages()).isEqualTo(50);
        assertThat(printed.page(1)).contains("Household 001", owed.get("ID0002") + " USD");

        owed.forEach((account, amount) -> village.api()
                .body(Map.of(
                        "id",
                        UUID.randomUUID(),
                        "account",
                        account,
                        "amount",
                        amount.toPlainString(),
                        "date",
                        "2024-11-10",
                        "method",
                        "cash"))
                .post("payments")
                .then()
                .statusCode(201));
        assertThat(village.api().get("customers?limit=1000").jsonPath().getList("items.balance"))
                .hasSize(200)
                .containsOnly("0.00");
        JsonPath books = village.api().get("reports/trial-balance").jsonPath();
        assertThat(books.getString("debit"))
                .isEqualTo(books.getString("credit"))
                .isEqualTo(owed.values().stream()
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .toPlainString());
        assertThat(RealVillage.send(village, "readings", RealVillage.file("readings.csv"))
                        .getMap(""))
                .containsEntry("imported", 0)
                .containsEntry("unchanged", 5_000);
    }
}
