package org.tailrace.tariffs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.MANAGER;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class TariffPagesTest extends ServerTest {
    @Inject
    Tariffs tariffs;

    @Test
    void aManagerSetsTheFirstTariffWatchingSampleBills() {
        Village village = villages.create();
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.DESKTOP)) {
            manager.press("Set your first tariff");
            assertThat(manager.field("In force from").inputValue()).isEqualTo("2025-01-01");
            // 80 kWh: 1.00 + 80 × 0.30
            manager.fill("Fixed charge", "1").fill("Price per kWh", "0,30").sees("25.00");

            manager.fill("Code", "DOM").press("Blocks");
            type(manager, "blocks[0].upToKwh", "10", "blocks[0].price", "0.10");
            type(manager, "blocks[2].upToKwh", "5", "blocks[2].price", "0.22");
            manager.press("Save the tariff");
            assertThat(manager.page().locator("[aria-invalid=true]").getAttribute("name"))
                    .isEqualTo("blocks[2].upToKwh");
            type(manager, "blocks[2].upToKwh", "50");
            manager.sees("19.80").check("tariff-form").press("Save the tariff");
            assertThat(manager.page().url()).endsWith("/customers");

            manager.open("tariffs").sees("0.22 per kWh from 10 to 50 kWh.").check("tariffs");
        }
    }

    @Test
    void newPricesStartFromTheOldOnesAndLoseNoPart() {
        Village village = villages.create();
        village.api().body("""
                        {"code": "new", "name": "Mills", "validFrom": "2025-01-01", "fixedMonthly": 2, "perLamp": "0.50",
                         "byRating": [{"upToWatts": 500, "monthly": 1}, {"upToWatts": 5000, "monthly": 3}],
                         "timeOfUse": [{"register": "day", "price": "0.035"}, {"register": "peak", "price": "0.25"}],
                         "demandPrice": 2, "ratchet": {"percent": 90, "months": 3}, "minimumBill": 4, "taxPercent": 7,
                         "lifeline": {"percent": 50, "upToKwh": 15}, "lateFee": {"amount": 1, "percent": 10}}""").post("tariffs").then().statusCode(201);
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.PHONE)) {
            manager.menu("Tariffs").page().locator("td a").click();
            manager.sees("0.035 per kWh").press("Change the prices").check("tariff-change");
            manager.press("Save the tariff").sees("Coming", "In force").check("tariff");
        }
        List<TariffVersion> versions = village.call(tariffs::versions);
        assertThat(versions).hasSize(2);
        assertThat(versions.get(1).prices()).isEqualTo(versions.get(0).prices());
    }

    private static void type(Visitor visitor, String... namesAndValues) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            visitor.page().locator("[name='" + namesAndValues[i] + "']").fill(namesAndValues[i + 1]);
        }
    }
}
