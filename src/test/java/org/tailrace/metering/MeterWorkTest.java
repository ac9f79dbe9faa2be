package org.tailrace.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.customers.Customer;
import org.tailrace.metering.fitting.MeterRemoval;
import org.tailrace.metering.fitting.MeterWork;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class MeterWorkTest extends ServerTest {
    @Inject
    Office office;

    @Inject
    MeteredVillage setUp;

    @Inject
    MeterWork work;

    @Inject
    AuditTrail audit;

    private Village village;
    private Customer first;

    @BeforeEach
    void twoHouseholdsOfWhichOneHasAMeter() {
        village = villages.create();
        office.blockTariff(village);
        first = setUp.household(village, "A1", "Bounmy", null, 1, "100");
        setUp.customer(village, "A2", "Chanh", null, 2, null);
    }

    @Test
    void aSwapTakesTheFinalAndTheInitialReadingInOneStepAndCanBeRepeated() {
        String swap = """
                {'id': '%s', 'date': '2025-01-20', 'last': {'total': 130}, 'serial': '007', 'digits': 6, 'initial': {'total': 2}}""".formatted(UUID.randomUUID());
        post("customers/A1/meter/swap", swap).statusCode(201).body("lastUse.kwh", equalTo("30"));
        post("customers/A1/meter/swap", swap).statusCode(200);

        get("customers/A1/meters").body("items.serial", contains("007", "MA1"));
        get("meters/ma1")
                .body("stays[0].removedOn", equalTo("2025-01-20"))
                .body("readings.kind", contains("final", "initial"));
        get("meters/007").body("readings.reading", contains("2"));
    }

    @Test
    void aSwapWhoseNewMeterIsRefusedLeavesTheOldOneInPlace() {
        refused(
                "customers/A1/meter/swap",
                "{'date': '2025-01-20', 'last': {'total': 130}, 'serial': 'N', 'digits': 3, 'initial': {'total': 1000}}",
                422,
                "initial.total");
        get("meters/MA1").body("readings", hasSize(1)).body("stays[0].removedOn", equalTo(null));
    }

    @Test
    void aMeterIsAtOnePlaceAtATimeAndItsStaysNeverOverlap() {
        String fit = "{'date': '%s', 'serial': '%s', 'initial': {'total': 130}}";
        refused("customers/A2/meter/fit", fit.formatted("2025-02-01", "ma1"), 409, "serial");
        post("customers/A1/meter/fit", fit.formatted("2025-02-01", "OTHER")).statusCode(409);

        post("customers/A1/meter/remove", "{'date': '2025-02-10', 'last': {'total': 130}}")
                .statusCode(201);
        refused("customers/A2/meter/fit", fit.formatted("2025-02-09", "ma1"), 422, "date");
        refused("customers/A1/meter/fit", fit.formatted("2025-02-09", "OTHER"), 422, "date");
        post("customers/A2/meter/fit", fit.formatted("2025-02-10", "ma1")).statusCode(201);

        get("meters/MA1").body("stays.account", contains("A2", "A1"));
        get("meters").body("items.account", contains("A2"));
    }

    @Test
    void aFinalReadingMustFitTheMeterAndFollowItsLastReading() {
        office.read(village, first, "2025-01-31", "120");
        String remove = "customers/A1/meter/remove";
        refused(remove, "{'date': '2025-02-10', 'last': {'total': -1}}", 422, "last.total");
        refused(remove, "{'date': '2025-02-10', 'last': {'total': 100000}}", 422, "last.total");
        refused(remove, "{'date': '2025-02-10'}", 422, "last.total");
        refused(remove, "{'date': '2025-02-10', 'last': {'total': 130, 'day': 1}}", 422, "last.day");
        refused(remove, "{'date': '2025-02-10', 'last': {'total': 130}, 'demandKw': -1}", 422, "demandKw");
        refused(remove, "{'date': '2025-01-30', 'last': {'total': 130}}", 422, "date");
        refused(remove, "{'date': '2199-01-01', 'last': {'total': 130}}", 422, "date");
        post(remove, "{'date': '2025-02-10', 'last': {'total': 110}}").body("lastUse.verdict", equalTo("backwards"));
    }

    @Test
    void aTotalBesideItsPartsIsRefusedBecauseItWouldBeBilledTwice() {
        String fit = "{'date': '2025-02-01', 'serial': 'T', 'initial': {%s'day': 2, 'night': 1}}";
        refused("customers/A2/meter/fit", fit.formatted("'total': 3, "), 422, "initial.total");
        post("customers/A2/meter/fit", fit.formatted("")).statusCode(201);
        get("meters/T").body("stays[0].registers", contains("day", "night"));
    }

    @Test
    void aMeterIsAccurateWithinTwoPercentEitherWay() {
        String tests = "meters/MA1/tests";
        post(tests, "{'date': '2025-03-01', 'errorPercent': -2}").body("verdict", equalTo("accurate"));
        post(tests, "{'date': '2025-03-02', 'errorPercent': '-2.01'}").body("verdict", equalTo("slow"));
        // (4.1 − 4) / 4 = 2.5%
        post(tests, "{'date': '2025-03-03', 'referenceKwh': 4, 'shownKwh': '4.1'}")
                .body("errorPercent", equalTo("2.5"));
        get("meters/MA1").body("tests.verdict", contains("fast", "slow", "accurate"));

        refused(tests, "{'date': '2025-03-03'}", 422, "errorPercent");
        refused(tests, "{'date': '2025-03-03', 'errorPercent': 1, 'shownKwh': 4}", 422, "errorPercent");
        refused(tests, "{'date': '2025-03-03', 'shownKwh': 4}", 422, "referenceKwh");
        refused(tests, "{'date': '2025-03-03', 'referenceKwh': 0, 'shownKwh': 4}", 422, "referenceKwh");
    }

    @Test
    void correctedDetailsAreAuditedAndMustSuitTheReadings() {
        setUp.household(village, "A3", "Dao", null, 3, "0");
        office.read(village, first, "2025-01-31", "1003");
        refused("meters/MA1/details", "{'digits': 3, 'reason': 'Miscounted'}", 422, "digits");
        refused("meters/MA1/details", "{'serial': 'ma3', 'reason': 'Misread'}", 409, "serial");
        int events = village.call(() -> audit.about("account:A1")).size();

        post("meters/MA1/details", "{'serial': 'MA7', 'multiplier': 2, 'reason': 'From the nameplate'}")
                .statusCode(201)
                .body("digits", equalTo(5));
        // (1003 − 100) × 2
        get("meters/MA7").body("readings[0].kwh", equalTo("1806"));
        assertThat(village.call(() -> audit.about("account:A1"))).hasSize(events + 1);
    }

    @Test
    void techniciansAndClerksWorkOnMetersButCollectorsDoNot() {
        MeterRemoval removal =
                new MeterRemoval(null, day("2025-02-01"), RegisterValues.ofTotal(decimal("130")), null, null);
        assertRefused("platform.access.forbidden", () -> village.as(COLLECTOR).call(() -> work.remove("A1", removal)));
        assertThat(village.as(TECHNICIAN)
                        .call(() -> work.remove("A1", removal))
                        .result()
                        .removed())
                .isEqualTo("MA1");
        assertRefused("metering.fit.none", () -> village.as(CLERK).call(() -> work.remove("A1", removal)));
    }

    private void refused(String path, String body, int status, String field) {
        post(path, body).statusCode(status).body("errors.field", contains(field));
    }

    private ValidatableResponse post(String path, String body) {
        return village.api().body(body.replace('\'', '"')).post(path).then();
    }

    private ValidatableResponse get(String path) {
        return village.api().get(path).then().statusCode(200);
    }
}
