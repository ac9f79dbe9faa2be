package org.tailrace.tariffs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailrace.approvals.Approvals;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class TariffsTest extends ServerTest {
    private static final String BLOCKS = """
            {"code": "DOM", "validFrom": "2025-01-01", "fixedMonthly": "1.00", "taxPercent": 10,
             "blocks": [{"upToKwh": 10, "price": "0.10"}, {"upToKwh": 50, "price": "0.22"}, {"price": "0.30"}]}""";

    @Inject
    Tariffs tariffs;

    @Inject
    TariffHistory history;

    @Inject
    Approvals approvals;

    @Test
    void theSameTariffPostedAgainChangesNothing() {
        Village village = villages.create();
        village.api().body(BLOCKS).post("tariffs").then().statusCode(201);
        village.api()
                .body(BLOCKS.replace("0.10", "0.1").replace("DOM", "dom"))
                .post("tariffs")
                .then()
                .statusCode(200)
                .body("number", equalTo(1));
        village.api().get("tariffs").then().body("items", hasSize(1));

        village.api()
                .body(BLOCKS.replace("0.30", "0.35"))
                .post("tariffs")
                .then()
                .statusCode(201);
        village.api().body(BLOCKS).post("tariffs").then().statusCode(201);
        village.api().get("tariffs/dom").then().body("versions.state", contains("in_force", "replaced", "replaced"));
    }

    @Test
    void theApproverIsToldThePricesAndNothingIsInForceUntilTheyAgree() {
        Village village = villages.withFourEyes();
        village.api()
                .body(BLOCKS)
                .post("tariffs")
                .then()
                .statusCode(201)
                .body(
                        "summary",
                        equalTo("Tariff DOM from 1 Jan 2025, in USD. A fixed charge of 1.00 a month."
                                + " 0.10 per kWh for the first 10 kWh of a month. 0.22 per kWh from 10 to 50 kWh."
                                + " 0.30 per kWh above 50 kWh. Tax of 10% is added."));
        village.api().body(BLOCKS.replace("0.10", "0.1")).post("tariffs").then().statusCode(200);
        village.api()
                .body(BLOCKS.replace("0.30", "0.35"))
                .post("tariffs")
                .then()
                .statusCode(409);
        assertThat(village.call(history::all)).isEmpty();
        assertThat(village.call(history::waiting)).hasSize(1);

        village.as(COMMITTEE).call(() -> approvals.approve(1));
        assertThat(village.call(history::all)).hasSize(1);
    }

    @Test
    void aVersionLastsUntilTheNextBegins() {
        Village village = villages.create().on("2025-03-15");
        for (String from : List.of("2025-01-01", "2025-04-01", "2025-03-01")) {
            village.call(() -> tariffs.propose(NewTariff.of("FLAT", day(from), decimal("2"), List.of())));
        }
        assertThat(village.as(CLERK).call(() -> history.of("flat")))
                .extracting(DatedTariff::state, DatedTariff::validUntil)
                .containsExactly(
                        tuple(DatedTariff.State.COMING, null),
                        tuple(DatedTariff.State.IN_FORCE, day("2025-03-31")),
                        tuple(DatedTariff.State.PAST, day("2025-02-28")));
    }

    @Test
    void onlyAManagerProposesAndANewTariffCannotTakeAnOldCode() {
        Village village = villages.create();
        NewTariff flat = NewTariff.of("FLAT", day("2025-01-01"), decimal("2"), List.of());
        assertRefused("platform.access.forbidden", () -> village.as(CLERK).call(() -> tariffs.propose(flat)));
        village.as(MANAGER).call(() -> tariffs.introduce(flat));
        NewTariff other = NewTariff.of("flat", day("2025-01-01"), decimal("3"), List.of());
        assertRefused("tariffs.taken", () -> village.call(() -> tariffs.introduce(other)));
        assertRefused("platform.access.forbidden", () -> village.as(TECHNICIAN).call(history::all));
    }

    @Test
    void sampleBillsAreRatedAsRealOnesAreAndStoreNothing() {
        Village village = villages.create();
        // 37.5 kWh: 1.00 + 1.00 + 27.5 × 0.22 = 8.05, tax 0.81. 0 kWh: 1.00 + 0.10.
        // 20 kWh: 1.00 + 1.00 + 2.20 = 4.20, tax 0.42. 80 kWh: 19.80, tax 1.98.
        village.api()
                .body(BLOCKS)
                .post("tariff-samples?kwh=37.5")
                .then()
                .statusCode(200)
                .body("items.total", contains("8.86", "1.10", "4.62", "21.78"));
        village.api().get("tariffs").then().body("items", hasSize(0));
    }

    @Test
    void samplesShowEachPartOfAWorkshopTariffAtWork() {
        // 20 kWh: 10 × 0.05 + 10 × 0.25 = 3.00, and 5 kW × 2 = 10.00. No use: the minimum, 4.00. 80 kWh: 12.00 + 10.00.
        // Lifeline: half of 13.00. Ratchet: 90% of 20 kW × 2 = 36.00, + 3.00. Late: 13.00 + 1.00 + 1.30.
        villages.create()
                .api()
                .body("""
                        {"code": "MILL", "validFrom": "2025-01-01", "demandPrice": 2, "ratchet": {"percent": 90, "months": 3},
                         "timeOfUse": [{"register": "day", "price": "0.05"}, {"register": "peak", "price": "0.25"}],
                         "minimumBill": 4, "lifeline": {"percent": 50}, "lateFee": {"amount": 1, "percent": 10}}""")
                .post("tariff-samples")
                .then()
                .body("items.total", contains("4.00", "13.00", "22.00", "6.50", "39.00", "15.30"));
    }

    @Test
    void blocksThatDoNotRiseAreRefusedAtTheirField() {
        villages.create()
                .api()
                .body(BLOCKS.replace("50", "5"))
                .post("tariffs")
                .then()
                .statusCode(422)
                .body("detail", containsString("blocks[1].upToKwh: This must be above the limit before it, 10."));
    }
}
