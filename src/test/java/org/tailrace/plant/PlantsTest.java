package org.tailrace.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.tailrace.plant.PlantApi.get;
import static org.tailrace.plant.PlantApi.put;
import static org.tailrace.plant.PlantApi.send;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.platform.access.Role;
import org.tailrace.testing.Refusals;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

@QuarkusTest
class PlantsTest extends ServerTest {
    @Inject
    Villages villages;

    @Inject
    Plants plants;

    @Test
    void theOutputFollowsTheRiverDownToWhereTheTurbineStops() {
        Village village = villages.create();
        village.api().get("plant").then().statusCode(404);
        put(village, "plant", SamplePlant.JSON).statusCode(200);

        assertThat(get(village, "plant/output").getDouble("kw")).isCloseTo(27.33, within(0.005));
        // 0.02 stays in the river: 9.8 × 0.12 × (30 − 1.575) × 0.75 × 0.9
        assertThat(get(village, "plant/output?flow=0.14").getDouble("kw")).isCloseTo(22.56, within(0.005));
        // At 15% of its flow: 9.8 × 0.0225 × 29.945 × 0.5625 × 0.9
        assertThat(get(village, "plant/output?flow=0.0425").getDouble("kw")).isCloseTo(3.343, within(0.001));
        assertThat(get(village, "plant/output?flow=0.04").getDouble("kw")).isZero();
        village.api().get("plant/output?flow=-1").then().statusCode(422).body("errors[0].field", equalTo("flow"));
    }

    @Test
    void eachLossIsListedInTheOrderThatTheWaterMeetsIt() {
        Village village = villages.create();
        String whole = with("""
                'canal': {'lengthM': 500, 'fallMPerKm': 1, 'widthM': 1, 'depthM': 0.5},
                'fittings': [{'kind': 'valve'}, {'kind': 'bend', 'angleDegrees': 45, 'radiusM': 1.5}, {'kind': 'rack', 'areaM2': 0.3}, {'kind': 'inlet'}]""");
        put(village, "plant", whole.replace("\"jets\"", "'runnerHeightM': 1, 'jets'"))
                .statusCode(200);
        JsonPath output = get(village, "plant/output");

        assertThat(output.getList("losses.place")).containsExactly("canal", "rack", "inlet", "pipe", "valve", "bend");
        // The pipe's velocity head is 0.2298 m, and the rack's 0.0128 m.
        assertThat(output.getList("losses.metres", Double.class).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(new double[] {0.5, 0.013, 0.115, 2.461, 0.069, 0.021}, within(0.0005));
        assertThat(output.getDouble("units[0].netHeadM")).isCloseTo(25.821, within(0.001));
    }

    @Test
    void theMakersCurveAndADraftTubeAreUsed() {
        Village village = villages.create();
        put(
                        village,
                        "plant",
                        SamplePlant.JSON.replace(
                                "\"cross_flow\"",
                                "'francis', 'draftAreaM2': 0.1125, 'partLoad': [{'flowPercent': 50, 'efficiencyPercent': 55}]"))
                .statusCode(200);
        JsonPath output = get(village, "plant/output?flow=0.1325");

        assertThat(output.getDouble("units[0].efficiency")).isCloseTo(0.65, within(1e-6));
        assertThat(output.getDouble("units[0].outletLoss.metres")).isCloseTo(1 / 19.6, within(1e-6));
        assertThat(get(village, "plant/output?flow=0.094").getDouble("kw")).isZero();
    }

    @Test
    void aNegativeNetHeadIsRefusedAtThePlaceWhereItRunsOut() {
        Village village = villages.create();

        put(
                        village,
                        "plant",
                        SamplePlant.JSON.replace("0.3}", "0.3}, {'material': 'pvc', 'lengthM': 50, 'diameterM': 0.1}"))
                .statusCode(422)
                .body("errors[0].field", equalTo("penstock[1].diameterM"))
                .body("detail", containsString("Penstock section 2: no head is left"));
        put(village, "plant", SamplePlant.JSON.replace("\"jets\"", "'runnerHeightM': 28, 'jets'"))
                .body("detail", containsString("Fall below the runner of Unit 1"))
                .body("detail", containsString("30.46 m"));
        put(village, "plant", with("'canal': {'lengthM': 4000, 'fallMPerKm': 10, 'widthM': 1, 'depthM': 0.5}"))
                .body("errors[0].field", equalTo("canal.fallMPerKm"));
        village.api().get("plant").then().statusCode(404);
    }

    @Test
    void whatCannotBeBuiltIsRefusedAtItsField() {
        Village village = villages.create();

        Map.of(
                        SamplePlant.JSON.replace("130", "90"), "tailwaterLevelM",
                        SamplePlant.JSON.replace("0.15", "'NaN'"), "units[0].designFlowM3s",
                        SamplePlant.JSON.replace("\"jets\"", "'ratedKva': 20, 'jets'"), "units[0].ratedKva",
                        with("'fittings': [{'kind': 'bend', 'angleDegrees': 45}]"), "fittings[0].radiusM",
                        with("'fittings': [{'kind': 'valve', 'section': 2}]"), "fittings[0].section",
                        with("'canal': {'lengthM': 50, 'fallMPerKm': 1, 'widthM': 0.1, 'depthM': 0.1}"), "canal.widthM")
                .forEach((plant, field) ->
                        put(village, "plant", plant).statusCode(422).body("errors[0].field", equalTo(field)));
    }

    @Test
    void theChecksFindWhatWasBuiltTooSmallOrDoesNotSuit() {
        Village village = villages.create();
        String plant =
                with("'canal': {'lengthM': 500, 'fallMPerKm': 1, 'widthM': 1, 'depthM': 0.5}, 'headTank': {'areaM2': 5, 'volumeM3': 6}")
                        .replace("0.3}", "0.3, 'wallMm': 3}")
                        .replace("\"cross_flow\"", "'pelton', 'turbineRpm': 1000, 'poles': 4");
        put(village, "plant", plant).statusCode(200);
        send(village, "river-flows", "date,flow_m3s\n2024-04-01,0.03\n").statusCode(200);
        JsonPath checks = get(village, "plant/checks");

        assertThat(checks.getList("asBuilt.findAll { it.ok }.rule"))
                .containsExactly("canal_capacity", "penstock_velocity");
        assertThat(checks.getList("asBuilt.findAll { !it.ok }.least", Double.class))
                .containsExactly(7.0, 6.0);
        assertThat(checks.getList("turbines.findAll { !it.ok }.rule"))
                .containsExactly("specific_speed", "generator_speed", "dry_season_flow");
        // 1,000 × √(29.81 kW / 2 nozzles) / 27.039^1.25
        assertThat(checks.getDouble("turbines[1].actual")).isCloseTo(62.6, within(0.05));
    }

    @Test
    void aClerkReadsThePlantAndOnlyATechnicianChangesIt() {
        Village village = villages.create();

        village.as(Role.TECHNICIAN).call(() -> plants.put(SamplePlant.data()));

        assertThat(village.as(Role.CLERK).call(plants::get)).isEqualTo(SamplePlant.data());
        Refusals.assertRefused(
                "platform.access.forbidden", () -> village.as(Role.CLERK).call(() -> plants.put(SamplePlant.data())));
        Refusals.assertRefused(
                "platform.access.forbidden", () -> village.as(Role.COLLECTOR).call(plants::get));
    }

    private static String with(String parts) {
        return SamplePlant.JSON.replace("\"penstock\"", parts + ", \"penstock\"");
    }
}
