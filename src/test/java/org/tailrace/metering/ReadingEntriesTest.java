package org.tailrace.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.metering.Advance;
import org.tailrace.metering.fitting.MeterFiles;
import org.tailrace.metering.reading.NewReading;
import org.tailrace.metering.reading.ReadingCorrection;
import org.tailrace.metering.reading.ReadingEntries;
import org.tailrace.metering.reading.StoredReading;
import org.tailrace.platform.requests.Reason;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class ReadingEntriesTest extends ServerTest {
    @Inject
    Office office;

    @Inject
    MeteredVillage setUp;

    @Inject
    ReadingEntries entries;

    @Inject
    MeterFiles files;

    @Inject
    ReadingWindow window;

    private Village village;

    @BeforeEach
    void aHouseholdOnEachOfTwoRoutes() {
        village = villages.create();
        office.blockTariff(village);
        setUp.household(village, "A1", "Bounmy", "Upper", 1, "100");
        setUp.household(village, "A2", "Chanh", "Lower", 1, "99990");
    }

    @Test
    void aReadingSentAgainIsStoredOnceAndAnotherValueForThatDayIsAConflict() {
        String reading = "{\"meter\": \"ma1\", \"date\": \"2025-02-05\", \"reading\": \"137.5\"}";
        village.api()
                .body(reading)
                .post("readings")
                .then()
                .statusCode(201)
                .body("kwh", equalTo("37.5"), "verdict", equalTo("normal"), "period", equalTo("2025-01"));
        village.api().body(reading).post("readings").then().statusCode(200);
        village.api()
                .body(reading.replace("137", "138"))
                .post("readings")
                .then()
                .statusCode(409);
        assertThat(village.call(() -> files.of("MA1")).readings()).hasSize(2);
    }

    @Test
    void anImplausibleReadingIsStoredWithItsVerdict() {
        assertThat(read("MA1", "2025-01-31", "120").verdict()).isEqualTo(Advance.Verdict.NORMAL);
        // The usual month is about 20 kWh, and 80 is more than three times that.
        assertThat(read("MA1", "2025-02-28", "200").verdict()).isEqualTo(Advance.Verdict.HIGH);
        assertThat(read("MA1", "2025-03-31", "200").verdict()).isEqualTo(Advance.Verdict.ZERO);
        assertThat(read("MA1", "2025-04-30", "199").verdict()).isEqualTo(Advance.Verdict.BACKWARDS);

        // 100,000 − 99,990 + 15
        assertThat(read("MA2", "2025-01-31", "15"))
                .extracting(StoredReading::kwh, StoredReading::verdict)
                .containsExactly(decimal("25"), Advance.Verdict.ROLLOVER);
    }

    @Test
    void whatNoMeterCouldHaveShownIsRefused() {
        assertRefused("platform.input.future", () -> read("MA1", "2199-01-31", "120"));
        assertRefused("metering.reading.beforeFitted", () -> read("MA1", "2024-12-31", "120"));
        assertRefused("metering.tooLong", () -> read("MA1", "2025-01-31", "100000"));
        assertRefused("platform.input.notNegative", () -> read("MA1", "2025-01-31", "-1"));
        assertRefused("metering.unknown", () -> read("M9", "2025-01-31", "1"));
        setUp.mill(village, null);
        assertRefused("metering.reading.whichRegister", () -> read("T1", "2025-01-31", "120"));
    }

    @Test
    void aCollectorReadsAndSeesOnlyTheMetersOnTheirRoutes() {
        long elsewhere = read("MA2", "2025-01-30", "99995").number();
        setUp.giveToCollector(village, "Upper");
        village = village.as(COLLECTOR);
        assertThat(read("MA1", "2025-01-31", "120").account()).isEqualTo("A1");
        assertRefused("customers.notOnRoute", () -> read("MA2", "2025-01-31", "99999"));
        assertRefused("customers.notOnRoute", () -> correct(elsewhere, "99996", null));
        assertRefused("metering.notOnRoute", () -> village.call(() -> files.of("MA2")));
    }

    @Test
    void aCorrectedReadingStaysOnRecordWithWhoAndWhy() {
        long wrong = read("MA1", "2025-01-31", "12").number();
        village = village.as(CLERK);
        assertThat(correct(wrong, "120", "2025-01-30").kwh()).isEqualTo(decimal("20"));
        assertRefused("metering.reading.alreadyWithdrawn", () -> correct(wrong, "121", null));
        village.api()
                .get("meters/MA1")
                .then()
                .body("readings.reading", contains("12", "120", "100"))
                .body("readings[0].withdrawn.by", equalTo("clerk." + village.code()))
                .body("readings[0].withdrawn.reason", equalTo("Misread"));
    }

    @Test
    void anInitialReadingCanBeCorrectedButNeitherMovedNorWithdrawn() {
        long initial = village.call(() -> files.of("MA1")).readings().get(0).number();
        long monthly = read("MA1", "2025-01-31", "120").number();
        assertRefused(
                "metering.reading.needed", () -> village.call(() -> entries.withdraw(initial, new Reason(null, "No"))));
        village = village.as(TECHNICIAN);
        assertRefused("metering.reading.dateFixed", () -> correct(initial, "110", "2025-01-02"));
        assertRefused("platform.access.forbidden", () -> correct(monthly, "121", null));
        correct(initial, "110", null);
        assertThat(village.call(() -> files.of("MA1")).readings().get(0).kwh()).isEqualTo(decimal("10"));
    }

    @Test
    void aWithdrawnReadingLeavesItsDayFree() {
        long wrong = read("MA1", "2025-01-31", "500").number();
        village.api()
                .body(Map.of("reason", "The neighbour's"))
                .post("readings/" + wrong + "/withdraw")
                .then()
                .statusCode(201);
        assertThat(read("MA1", "2025-01-31", "120").kwh()).isEqualTo(decimal("20"));
    }

    @Test
    void aManagerSetsHowLateAReadingMayCome() {
        assertThat(read("MA1", "2025-02-06", "120").period()).isEqualTo(period("2025-02"));
        assertRefused("platform.access.forbidden", () -> village.as(CLERK).run(() -> window.setDays(6)));
        assertRefused("metering.window.range", () -> village.run(() -> window.setDays(21)));
        village.as(MANAGER).run(() -> window.setDays(6));
        assertThat(read("MA1", "2025-02-06", "120").period()).isEqualTo(period("2025-01"));
    }

    private StoredReading read(String meter, String date, String value) {
        return village.call(() -> entries.record(new NewReading(null, meter, day(date), decimal(value), null, null)))
                .result();
    }

    private StoredReading correct(long number, String value, String date) {
        ReadingCorrection correction =
                new ReadingCorrection(null, decimal(value), date == null ? null : day(date), null, "Misread");
        return village.call(() -> entries.correct(number, correction)).result();
    }
}
