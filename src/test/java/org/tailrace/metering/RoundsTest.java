package org.tailrace.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.Disconnection;
import org.tailrace.customers.Supplies;
import org.tailrace.metering.fitting.MeterFiles;
import org.tailrace.metering.fitting.MeterFitting;
import org.tailrace.metering.fitting.MeterWork;
import org.tailrace.metering.reading.StoredReading;
import org.tailrace.metering.round.RoundEntries;
import org.tailrace.metering.round.RoundEntry;
import org.tailrace.metering.round.RoundRow;
import org.tailrace.metering.round.Rounds;
import org.tailrace.metering.round.RouteProgress;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;
import org.tailrace.testing.Office;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class RoundsTest extends ServerTest {
    private static final Period JANUARY = period("2025-01");

    @Inject
    Office office;

    @Inject
    MeteredVillage setUp;

    @Inject
    Rounds rounds;

    @Inject
    RoundEntries entries;

    @Inject
    ReadingProgress progress;

    @Inject
    MeterWork work;

    @Inject
    MeterFiles files;

    @Inject
    Supplies supplies;

    @Inject
    @Any
    Instance<Feature> features;

    private Village village;

    @BeforeEach
    void threeMetersOnARouteAndOneOnNone() {
        village = villages.create().on("2025-01-10");
        office.blockTariff(village);
        setUp.household(village, "A1", "Bounmy", "Upper", 2, "100");
        setUp.household(village, "A2", "ນາງ ຈັນ", "Upper", 1, "200");
        setUp.household(village, "A3", "Dao", null, 1, "300");
        setUp.mill(village, "Upper");
        village = village.on("2025-03-10");
    }

    @Test
    void metersAreListedInWalkingOrderAndCountedByRoute() {
        enter("MA1", "2025-01-31", "120");
        village.api()
                .get("reading-rounds/2025-01")
                .then()
                .body("routes.name", contains("Upper", null))
                .body("routes.due", contains(3, 1), "routes.read", contains(1, 0));
        village.api()
                .get("reading-rounds/2025-02/meters?limit=2")
                .then()
                .body("items.meter", contains("MA2", "MA1"), "next", equalTo("2"))
                .body("items[1].registers[0].last", equalTo("120"));
        village.api()
                .get("reading-rounds/2025-02/meters?limit=2&after=2")
                .then()
                .body("items.meter", contains("T1", "MA3"), "next", equalTo(null));
    }

    @Test
    void aChangedValueSupersedesAndTheSameValueChangesNothing() {
        enter("MA1", "2025-01-31", "102");
        enter("MA1", "2025-02-01", "102.0");
        assertThat(enter("MA1", "2025-01-29", "120").kwh()).isEqualTo(decimal("20"));
        assertThat(village.call(() -> files.of("MA1")).readings())
                .extracting(StoredReading::reading, StoredReading::date, reading -> reading.withdrawn() != null)
                .containsExactly(
                        tuple(decimal("120"), day("2025-01-31"), false),
                        tuple(decimal("102"), day("2025-01-31"), true),
                        tuple(decimal("100"), day("2025-01-01"), false));
    }

    @Test
    void aMonthsReadingsRunFromOneCutOffToTheNext() {
        assertRefused("metering.round.outside", () -> enter("MA1", "2025-01-05", "120"));
        assertRefused("metering.round.outside", () -> enter("MA1", "2025-02-06", "120"));
        enter("MA1", "2025-01-06", "120");
        enter("MA2", "2025-02-05", "220");
        assertThat(village.call(() -> progress.of(JANUARY))).isEqualTo(new ReadingProgress.Count(4, 2));
        assertThat(village.call(() -> progress.of(period("2025-02")))).isEqualTo(new ReadingProgress.Count(4, 0));
    }

    @Test
    void aTimeOfUseMeterIsEnteredWhole() {
        String entry = "{\"meter\": \"T1\", \"date\": \"2025-01-31\", \"demandKw\": 2, \"shown\": {\"day\": 112%s}}";
        // (112 − 100) × 10, and then (53 − 50) × 10 more.
        village.api()
                .body(entry.formatted(""))
                .post("reading-rounds/2025-01/check")
                .then()
                .body("kwh", equalTo("120"));
        village.api()
                .body(entry.formatted(""))
                .post("reading-rounds/2025-01/meters")
                .then()
                .statusCode(422)
                .body("errors.field", contains("shown.peak"));
        village.api()
                .body(entry.formatted(", \"peak\": 53"))
                .post("reading-rounds/2025-01/meters")
                .then()
                .body("kwh", equalTo("150"), "demandKw", equalTo("2"), "read", equalTo(true));
    }

    @Test
    void noReadingIsDueAfterAFinalOneOrWithoutSupply() {
        swap("A1", "2025-01-20");
        swap("A2", "2025-01-31");
        village.call(() -> supplies.disconnect(
                "A3", new Disconnection(null, day("2025-01-15"), Disconnection.Cause.REQUEST, null, false)));
        assertThat(village.call(() -> rounds.rows(JANUARY, null, 0, 10)))
                .extracting(RoundRow::meter, RoundRow::due)
                .containsExactly(tuple("NA1", true), tuple("T1", true), tuple("MA3", true));
        assertThat(village.call(() -> rounds.rows(period("2025-02"), null, 0, 10)))
                .extracting(RoundRow::meter, RoundRow::due)
                .containsExactly(tuple("NA2", true), tuple("NA1", true), tuple("T1", true), tuple("MA3", false));
        assertRefused("metering.round.notOnRound", () -> enter("MA1", "2025-01-19", "120"));
    }

    @Test
    void aCollectorGetsOnlyTheirOwnRoutes() {
        setUp.giveToCollector(village, "Upper");
        village = village.as(COLLECTOR);
        assertThat(village.call(() -> rounds.routes(JANUARY)))
                .extracting(RouteProgress::name)
                .containsExactly("Upper");
        assertThat(village.call(() -> rounds.rows(JANUARY, null, 0, 10))).hasSize(3);
        assertRefused("customers.notOnRoute", () -> enter("MA3", "2025-01-31", "320"));
    }

    @Test
    void theHomePageAsksForUnreadMetersAroundTheMonthsEnd() {
        enter("MA1", "2025-01-31", "120");
        assertThat(tasksOn("2025-01-27")).isEmpty();
        assertThat(tasksOn("2025-01-28"))
                .containsExactly(Text.of("metering.task.unread", 3, JANUARY, day("2025-02-05")));
        assertThat(tasksOn("2025-02-05")).hasSize(1);
        assertThat(tasksOn("2025-02-06")).isEmpty();
    }

    @Test
    void eachRouteIsPrintedOnItsOwnSheet() {
        enter("MA1", "2025-01-31", "1234.5");
        Printout sheet = Printout.of(
                        "route-sheet",
                        village.api().get("reading-rounds/2025-02/sheet").asByteArray())
                .picture();
        assertThat(sheet.pages()).isEqualTo(2);
        assertThat(sheet.page(1))
                .containsSubsequence(
                        "Upper: February 2025", "MA2 200", "A1 Bounmy MA1 1234.5 31 Jan 2025", "T1 Peak 50", "T1 kW");
        assertThat(sheet.page(2)).contains("no route", "Dao");
    }

    private List<Text> tasksOn(String day) {
        return village.on(day)
                .as(CLERK)
                .call(() -> features.stream()
                        .filter(feature -> feature.getClass().getName().contains(".metering.round."))
                        .flatMap(feature -> feature.tasks().stream())
                        .map(Task::text)
                        .toList());
    }

    private void swap(String account, String date) {
        RegisterValues zero = RegisterValues.ofTotal(BigDecimal.ZERO);
        RegisterValues last = RegisterValues.ofTotal(decimal("250"));
        village.call(() -> work.swap(
                account, new MeterFitting(null, day(date), "N" + account, 5, null, false, zero, last, null, null)));
    }

    private RoundRow enter(String meter, String date, String value) {
        return village.call(() -> entries.enter(
                JANUARY, new RoundEntry(null, meter, day(date), RegisterValues.ofTotal(decimal(value)), null)));
    }
}
