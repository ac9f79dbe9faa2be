package org.tailrace.plant.log;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.BooksFixture.post;
import static org.tailrace.testing.BooksFixture.put;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.calendar.Period;
import org.tailrace.plant.LoggedPeaks;
import org.tailrace.plant.Plants;
import org.tailrace.plant.SamplePlant;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.PageClient;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class PlantLogTest extends ServerTest {
    @Inject
    LogFigures figures;

    @Inject
    Plants plants;

    @Inject
    LoggedPeaks peaks;

    private Village village;

    @BeforeEach
    void open() {
        village = villages.create();
    }

    @Test
    void aCounterThatRunsBackwardsIsRefusedAndNothingIsStored() {
        log("2025-01-10T06:00", "'kwh': 1000").statusCode(201);
        post(
                        village,
                        "plant-log/hours",
                        "'hours': [" + hour("2025-01-10T07:00", "'kwh': 1012") + ", "
                                + hour("2025-01-10T08:00", "'kwh': 1010") + "]")
                .statusCode(422)
                .body("detail", containsString("cannot run backwards: 1,012 on 10 Jan 2025, 07:00, then 1,010"))
                .body("errors[0].field", equalTo("hours[1].values.kwh"));
        log("2025-01-10T05:00", "'kwh': 1001").statusCode(422);
        sheetOf("2025-01-10").body("hours", hasSize(1)).body("hours[0].values.kwh", equalTo(1000));
    }

    @Test
    void aReplacedCounterCountsBothRegisters() {
        log("2025-01-01T00:00", "'kwh': 9000");
        log("2025-01-15T08:00", "'kwh': 9400");
        String change = "'counter': 'kwh', 'at': '2025-01-15T09:30', 'reason': 'Burnt', 'newStart': 20, 'oldFinal': ";
        post(village, "plant-log/counter-changes", change + "9399")
                .statusCode(422)
                .body("errors[0].field", equalTo("oldFinal"));
        post(village, "plant-log/counter-changes", change + "9410").statusCode(201);
        log("2025-01-15T10:00", "'kwh': 19").statusCode(422);
        log("2025-02-01T00:00", "'kwh': 520").statusCode(201);

        assertThat(generated("2025-01")).isEqualByComparingTo("910"); // 9410 - 9000 + 520 - 20
        post(village, "plant-log/counter-changes/1/withdrawal", "'reason': 'Wrong'")
                .statusCode(422);
    }

    @Test
    void theCheckSheetTakesWholeMonthsFromTheCounterAndAddsDiesel() {
        log("2025-01-01T07:00", "'kwh': 100");
        log("2025-01-31T18:00", "'kwh': 3000");
        log("2025-02-01T07:00", "'kwh': 3100");
        log("2025-02-20T07:00", "'kwh': 5000");
        post(
                        village,
                        "plant-log/diesel-runs",
                        "'start': '2025-01-20T18:00', 'end': '2025-01-20T21:30', 'litres': 14, 'kwh': 40")
                .statusCode(201);

        // 18:00 is nearer to midnight than 07:00: 3000 - 100 + 40. February's end was not read.
        checkSheet().body("months[0].generatedKwh", equalTo("2940")).body("months[1].generatedKwh", equalTo(null));
        village.api()
                .get("plant-log/months")
                .then()
                .body("items[0].dieselHours", equalTo("3.50"))
                .body("items[0].dieselLitres", equalTo("14"));

        BooksFixture.close(village, "2025-01").statusCode(200);
        log("2025-01-31T18:00", "'kwh': 3050").statusCode(422).body("detail", containsString("January 2025 is closed"));
        put(village, "generation/2025-01", "'kwh': '1'").statusCode(409);
        put(village, "generation/2025-02", "'kwh': '2800'").statusCode(200);
        checkSheet().body("months[0].generatedKwh", equalTo("2940")).body("months[1].generatedKwh", equalTo("2800"));
    }

    @Test
    void runningHoursFollowTheHourMeterWhereItIsReadAndTheRowsElsewhere() {
        log("2025-01-10T06:00", "'kw': 8");
        log("2025-01-10T07:00", "'kw': 0, 'hertz': 0");
        log("2025-01-10T08:00", "'kw': 9, 'hour_meter': 500");
        log("2025-01-11T08:00", "'kw': 21.5, 'hour_meter': 520.5, 'ballast_kw': 4");
        log("2025-01-11T09:00", "'kw': 9");

        assertThat(village.<BigDecimal>call(
                        () -> figures.runningHours(Instant.EPOCH, Instant.parse("2025-02-01T00:00:00Z"))))
                .isEqualByComparingTo("23.5"); // 2 rows + 20.5 + 1 row
        assertThat(village.call(() -> peaks.dailyPeakKw(day("2025-01-01"), day("2025-01-31"))))
                .isEqualTo(Map.of(day("2025-01-10"), 9.0, day("2025-01-11"), 21.5));
    }

    @Test
    void unusualFiguresAreStoredWithAWarningAndImpossibleOnesRefused() {
        log("2025-01-10T06:00", "'kw': 8, 'bearing_c': 62, 'hertz': 47.5, 'volts_a': 230")
                .body(
                        "warnings.message",
                        equalTo(List.of("Hz: 47.5 is below the normal 48.", "Bearing °C: 62 is above the normal 50.")));
        log("2025-01-10T07:00", "'kw': 0, 'hertz': 0, 'volts_a': 0").body("warnings", hasSize(0));
        log("2025-01-10T08:00", "'power_factor': 85").statusCode(422).body("detail", containsString("from 0 to 1"));
        log("2025-01-10T08:10", "'kw': 1").statusCode(422).body("detail", containsString("not on the hour"));
        log("2099-01-10T08:00", "'kw': 1").statusCode(422).body("detail", containsString("has not come yet"));
        log("yesterday", "'kw': 1").statusCode(422).body("detail", containsString("not a date and time"));
        log("2025-01-10T08:00", "'kwz': 1").statusCode(422).body("detail", containsString("ballast_kw"));

        put(
                        village,
                        "plant-log/settings",
                        "'gauges': ['kw'], 'shortfallPercent': 10, 'ranges': {'bearing_c': {'high': 70}}")
                .statusCode(200);
        sheetOf("2025-01-10").body("warnings", hasSize(0));
    }

    @Test
    void outputBelowWhatHeadAndFlowShouldGiveIsWarnedOf() {
        village.run(() -> plants.put(SamplePlant.data()));
        // 9.8 x 0.15 m³/s x 27 m x 75% x 90% = 26.8 kW, and 85% of that is 22.8.
        log("2025-01-10T06:00", "'kw': 8, 'ballast_kw': 15, 'head_m': 27, 'flow_lps': 150, 'kwh': 100")
                .body("warnings", hasSize(0));
        log("2025-01-10T07:00", "'kw': 8, 'ballast_kw': 14.5, 'head_m': 27, 'flow_lps': 150")
                .body(
                        "warnings[0].message",
                        containsString("gives 22.5 kW, but this head and flow should give 26.8 kW"));
        log("2025-01-10T08:00", "'kw': 8, 'flow_lps': 150").body("warnings", hasSize(1));
        log("2025-01-10T09:00", "'kwh': 1300").body("warnings[0].message", containsString("rose by 1,200 in 3 hours"));
    }

    @Test
    void aChangedRowKeepsWhatItSaidBefore() {
        log("2025-01-10T06:00", "'kw': 80");
        log("2025-01-09T23:00Z", "'kw': 8").body("stored", equalTo(1));
        log("2025-01-10T06:00", "'kw': 8.0").body("unchanged", equalTo(1));
        sheetOf("2025-01-10")
                .body("hours.values.kw", equalTo(List.of(8)))
                .body("superseded.hour.values.kw", equalTo(List.of(80)));
        log("2025-01-10T06:00", "");
        sheetOf("2025-01-10").body("hours", hasSize(0)).body("superseded", hasSize(2));
    }

    @Test
    void aShiftOrARunMustEndAfterItStartsAndRunsDoNotOverlap() {
        post(village, "plant-log/shifts", "'operator': 'Keo', 'start': '2025-01-10T22:00', 'end': '2025-01-10T06:00'")
                .statusCode(422)
                .body("errors[0].field", equalTo("end"));
        post(village, "plant-log/shifts", "'operator': 'Keo', 'start': '2025-01-10T22:00', 'end': '2025-01-11T06:00'")
                .statusCode(201);
        post(village, "plant-log/gate-operations", "'gate': 'Intake', 'at': '2025-01-10T23:00', 'openingPercent': 0")
                .statusCode(201);
        post(village, "plant-log/diesel-runs", "'start': '2025-01-10T23:00', 'end': '2025-01-11T02:00', 'litres': 9")
                .statusCode(201);
        String again = "'start': '2025-01-11T01:00', 'end': '2025-01-11T03:00', 'litres': 6";
        post(village, "plant-log/diesel-runs", again).statusCode(409);
        post(village, "plant-log/events/3/withdrawal", "'reason': 'Wrong times'")
                .statusCode(201);
        post(village, "plant-log/diesel-runs", again).statusCode(201);
        sheetOf("2025-01-10").body("events.kind", equalTo(List.of("shift", "gate")));
    }

    @Test
    void anImportTakesAPaperSheetsHoursAndCanBeRepeated() {
        String file =
                "Date;Time;Load (kW);kWh counter;Hz\n31/01/2025;11 pm;7,5;1000;50\n31/01/2025;24:00;6,5;1007;50,1\n01/02/2025;1:00;;;\n";
        send(file, "").statusCode(200).body("imported", equalTo(2)).body("skipped", equalTo(1));
        send(file, "").body("unchanged", equalTo(2));
        sheetOf("2025-02-01")
                .body("hours[0].at", equalTo("2025-01-31T17:00:00Z"))
                .body("hours[0].values.kw", equalTo(6.5f));

        String other = "time,kw\n2025-02-01 00:05,9\n";
        send(other, "").statusCode(422).body("errors[0].message", containsString("already has 6.5"));
        send(other, "?replace=true").body("imported", equalTo(1));
        sheetOf("2025-02-01").body("hours[0].values.kw", equalTo(9)).body("hours[0].values.kwh", equalTo(1007));

        send("date,kwh\n2025-02-01 02:00,1020\n2025-02-01 03:00,1019\n", "")
                .statusCode(422)
                .body("errors.row", equalTo(List.of(3)))
                .body("errors[0].column", equalTo("kwh"));
        sheetOf("2025-02-01").body("hours", hasSize(1));
    }

    @Test
    void aTrendLeavesStandstillOutOfTheMeanFrequency() {
        log("2025-01-10T06:00", "'kw': 10, 'hertz': 50");
        log("2025-01-10T07:00", "'kw': 20, 'hertz': 49");
        log("2025-01-10T08:00", "'kw': 0, 'hertz': 0");
        village.api()
                .get("plant-log/trends?span=month&to=2025-01-10")
                .then()
                .body("items", hasSize(31))
                .body("items[30].means.kw", equalTo(10f))
                .body("items[30].means.hertz", equalTo(49.5f))
                .body("items[30].peakKw", equalTo(20f));
    }

    @Test
    void aTechnicianTypesTheSheetAndKeepsWhatWasRefused() {
        try (Visitor visitor = Visitor.as(TECHNICIAN, village, Visitor.PHONE)) {
            visitor.menu("Plant log").press("Log this hour").check("plant-log-hour");
            visitor.open("plant-log?date=2025-01-10");
            visitor.page().getByLabel("06:00 Load kW").focus();
            visitor.page().keyboard().type("8,5\n11\n1000\n");
            visitor.fill("07:00 kWh counter", "990")
                    .fill("07:00 Bearing", "62")
                    .press("Save the sheet")
                    .sees("cannot run backwards");
            assertThat(visitor.field("06:00 Load kW").inputValue()).isEqualTo("8,5");
            visitor.check("plant-log-refused");
            log("2025-01-10T05:00", "'kw': 3"); // A colleague's row is not wiped by a sheet that was opened before it.
            visitor.fill("07:00 kWh counter", "1009")
                    .press("Save the sheet")
                    .sees("Saved 2 hours, with 1 warning.", "62 is above the normal 50");
            sheetOf("2025-01-10").body("hours", hasSize(3));

            visitor.press("Log a diesel run")
                    .fill("Start", "2025-01-10T19:00")
                    .fill("End", "2025-01-10T18:00")
                    .fill("Litres", "7")
                    .press("Save")
                    .sees("must come after the start");
            visitor.fill("End", "2025-01-10T21:00")
                    .press("Save")
                    .sees("Diesel set ran 2 h on 7 litres")
                    .check("plant-log-day");
            assertThat(Printout.of("plant-log", visitor.download("Print this day"))
                            .picture()
                            .text())
                    .contains("06:00 8.5 11 1000", "kWh: 9.");
            assertThat(Printout.of("plant-log-blank", visitor.download("Print a blank sheet"))
                            .picture()
                            .pages())
                    .isEqualTo(1);
            visitor.press("Gauges and normal ranges")
                    .check("plant-log-settings")
                    .press("Save")
                    .sees("Saved the gauges");
            visitor.open("plant-log/trends?to=2025-01-10").sees("Power, kW").check("plant-log-trends");
            visitor.open("plant-log/counters")
                    .fill("Last figure", "1500")
                    .fill("First figure", "0")
                    .fill("Reason", "Burnt")
                    .press("Save")
                    .sees("follows the new counter");
        }
    }

    @Test
    void onlyATechnicianOrManagerWritesTheLog() {
        PageClient clerk = PageClient.loggedIn(village.user(CLERK), Village.PASSWORD);
        assertThat(clerk.get("/s/" + village.code() + "/plant-log").statusCode())
                .isEqualTo(403);
        PageClient auditor = PageClient.loggedIn(village.user(AUDITOR), Village.PASSWORD);
        assertThat(auditor.get("/s/" + village.code() + "/plant-log").asString())
                .contains("Plant log")
                .doesNotContain("Save the sheet");
    }

    private ValidatableResponse log(String at, String values) {
        return post(village, "plant-log/hours", "'hours': [" + hour(at, values) + "]");
    }

    private static String hour(String at, String values) {
        return "{'at': '" + at + "', 'values': {" + values + "}}";
    }

    private ValidatableResponse sheetOf(String date) {
        return village.api().get("plant-log/days/" + date).then();
    }

    private ValidatableResponse checkSheet() {
        return village.api().get("reports/monthly-check?year=2025").then();
    }

    private ValidatableResponse send(String file, String query) {
        return village.api()
                .body(file.getBytes(StandardCharsets.UTF_8))
                .post("imports/plant-log" + query)
                .then();
    }

    private BigDecimal generated(String month) {
        Period period = village.scheme().period(month);
        return requireNonNull(
                village.call(() -> figures.generatedKwh(period, period)).get(period));
    }
}
