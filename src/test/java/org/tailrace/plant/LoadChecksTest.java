package org.tailrace.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tailrace.plant.PlantApi.get;
import static org.tailrace.plant.PlantApi.post;
import static org.tailrace.plant.PlantApi.put;
import static org.tailrace.plant.PlantApi.send;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.costing.inputs.SalesPlan;
import org.tailrace.costing.studies.NewStudy;
import org.tailrace.costing.studies.TariffStudies;
import org.tailrace.plant.check.ExtraLoadMargin;
import org.tailrace.plant.check.LoadChecks;
import org.tailrace.platform.access.Caller;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

/** The sample plant gives 22.564 kW in April and 27.326 kW in the other months. */
@QuarkusTest
class LoadChecksTest extends ServerTest {
    @Inject
    Villages villages;

    @Inject
    LoadChecks checks;

    @Inject
    TariffStudies studies;

    @Inject
    Caller caller;

    @Test
    void aPeakAboveAprilsOutputNeedsADieselOrAPond() {
        Village village = withPeak(24);
        JsonPath check = get(village, "plant/load-check");

        assertThat(check.getList("months.findAll { !it.fits }.month")).containsExactly(4);
        assertThat(check.getDouble("marginKw")).isCloseTo(-1.436, within(0.001));
        assertThat(check.getDouble("marginKva")).isCloseTo(37.5 - 24 / 0.9, within(0.001));
        assertThat(check.getDouble("carriedKw")).isCloseTo(22.564 * 0.9, within(0.001));
        assertThat(check.getDouble("backupKw")).isCloseTo(1.436, within(0.001));
        assertThat(check.getInt("moreHouseholds")).isZero();
        // 24 kW takes 0.1287 m³/s, so 0.0087 more for 4 hours; a step of the search is 5.4 m³.
        assertThat(check.getDouble("pondNeededM3")).isBetween(125.0, 131.0);

        put(village, "plant", SamplePlant.JSON.replace("\"penstock\"", "'pondM3': 131, 'penstock'"))
                .statusCode(200);
        assertThat(get(village, "plant/load-check").getBoolean("fits")).isTrue();
    }

    @Test
    void aMarginIsCountedInHouseholdsYearsAndSurplusAndPlannedLoadsUseIt() {
        Village village = withPeak(20);
        post(
                        village,
                        "plant/planned-loads",
                        "{'name': 'Hamlet', 'count': 30, 'appliances': [{'name': 'TV', 'watts': 90, 'hoursADay': 4, 'fromHour': 18, 'toHour': 22}]}")
                .statusCode(201);
        JsonPath check = get(village, "plant/load-check");

        // A household of 861 Wh adds 0.861 / 9 / 0.9 = 0.1063 kW to the peak, and 2.564 kW are spare.
        assertThat(check.getInt("moreHouseholds")).isEqualTo(24);
        assertThat(check.getInt("yearsUntilFull")).isEqualTo(3); // 20 × 1.05³ = 23.15
        assertThat(check.getDouble("months[3].surplusKwh")).isCloseTo(12.564 * 0.9 * 9 * 30, within(0.5));
        assertThat(get(village, "plant/load-check?planned=true").getDouble("marginKw"))
                .isCloseTo(2.564 - 3, within(0.001));
    }

    @Test
    void aMillFitsByDayAndNotInTheEvening() {
        Village village = withPeak(20);
        ExtraLoadMargin evening = village.call(() -> checks.withExtra(DayLoad.running(7.2, 0.8, 17, 20)))
                .orElseThrow();

        assertThat(village.call(() -> checks.withExtra(DayLoad.running(7.2, 0.8, 8, 17)))
                        .orElseThrow()
                        .fits())
                .isTrue();
        assertThat(List.of(evening.month(), evening.hour())).containsExactly(4, 18);
        assertThat(evening.marginBeforeKw()).isCloseTo(2.564, within(0.001));
        assertThat(evening.marginKw()).isCloseTo(2.564 - 8, within(0.001));
        assertThat(villages.create().call(() -> checks.withExtra(DayLoad.NONE))).isEmpty();
    }

    @Test
    void aHigherPeakInThePlantLogTakesThePlaceOfTheOneWorkedOut() {
        Village village = withPeak(20);
        OffsetDateTime evening = village.call(() -> caller.today()
                .minusDays(2)
                .atTime(19, 0)
                .atZone(caller.timeZone())
                .toOffsetDateTime());
        post(village, "plant-log/hours", "{'hours': [{'at': '" + evening + "', 'values': {'kw': 28}}]}")
                .statusCode(201);
        JsonPath check = get(village, "plant/load-check");

        assertThat(check.getInt("tightestMonth")).isEqualTo(evening.getMonthValue());
        assertThat(check.getDouble("months[" + (evening.getMonthValue() - 1) + "].peakKw"))
                .isCloseTo(28, within(1e-6));
        assertThat(check.getBoolean("fits")).isFalse();
    }

    @Test
    void aNewTariffStudyIsCappedAtWhatThePlantCanDeliver() {
        Village village = withPeak(20);
        // Grown to the capacity, the load is half of it for 20 hours; April's evenings get 22.564 kW.
        double made = 365 * 20 * 13.663 + 4 * (335 * 27.326 + 30 * 22.564);

        assertThat(get(village, "plant/energy").getDouble("yearlyKwh"))
                .isCloseTo(24 * (335 * 27.326 + 30 * 22.564), within(10.0));
        assertThat(get(village, "plant/deliverable").getDouble("kwh")).isCloseTo(0.9 * made, within(10.0));
        SalesPlan sales = village.call(() -> studies.start(new NewStudy(null, "Next year", null)))
                .result()
                .inputs()
                .sales();
        assertThat(sales.plantKw()).isEqualByComparingTo("27.3");
        assertThat(sales.plantFactorPercent()).isEqualByComparingTo("58.1");
    }

    @Test
    void withoutARiverTheCheckSaysWhatItSupposes() {
        Village village = villages.create();
        put(village, "plant", SamplePlant.JSON).statusCode(200);
        JsonPath check = get(village, "plant/load-check");

        assertThat(check.getString("warnings")).contains("No river flow");
        assertThat(check.getDouble("marginKw")).isCloseTo(27.326, within(0.001));
        village.api().get("plant/energy").then().statusCode(409);
        assertThat(Printout.of("plant-bare", village.api().get("plant/pdf").asByteArray())
                        .text())
                .contains("No river flow");
    }

    private Village withPeak(int kw) {
        Village village = villages.create();
        put(village, "plant", SamplePlant.JSON).statusCode(200);
        send(village, "river-flows", PlantApi.riverWithADryApril()).statusCode(200);
        send(village, "measured-load", PlantApi.dayWithAPeakOf(kw)).statusCode(200);
        return village;
    }
}
