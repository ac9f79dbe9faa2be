package org.tailrace.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tailrace.network.Lines.get;
import static org.tailrace.network.Lines.send;
import static org.tailrace.network.Lines.span;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

/** At a power factor of 0.9, P watts behind R ohms get V, where V⁴ + (2RP − 230²)V² + (RP / 0.9)² = 0. */
@QuarkusTest
class StudyTest extends ServerTest {
    @Inject
    Villages villages;

    @Inject
    Office office;

    @Test
    void eachCustomerGetsTheVoltsThatTheirOwnLoadLeavesThem() {
        Village village = villages.create();
        Lines.put(
                village,
                "'lines': [" + span("plant", "a", 500)
                        + "], 'switches': [{'name': 'F1', 'on': 'plant–a', 'ratingAmps': 63}]");
        Lines.connect(village, "A1 a A 2000");
        send(village, "PUT", "network/drops", "'account': 'a1', 'lengthM': 500, 'conductor': 'Test 1'")
                .statusCode(200);

        JsonPath study = get(village, "network/study");

        // Span and drop, phase and neutral: 2 Ω. So 210.84 V and 10.54 A, which lose 222 W.
        assertThat(study.getDouble("customers[0].lowestVolts")).isCloseTo(210.84, within(0.01));
        assertThat(study.getDouble("branches[0].percent")).isCloseTo(21.08, within(0.01));
        assertThat(study.getDouble("lossKw")).isCloseTo(0.2222, within(1e-3));
        // 0.95 × 230 / 1.24 = 176 A, against 3 × 63.
        assertThat(study.getList("problems", String.class))
                .singleElement()
                .asString()
                .contains("only 176 A, and F1 needs 189 A");
        // The pole is 1 Ω nearer: |210.845 + 10.54 × (0.9 − 0.436j)|.
        assertThat(get(village, "network/profile?to=a&hour=19").getDouble("stops[1].volts.a"))
                .isCloseTo(220.38, within(0.01));
    }

    @Test
    void aMeasurementStandsBesideTheComputedVoltsUntilItIsWithdrawn() {
        Village village = villages.create();
        Lines.put(village, "'lines': [" + span("plant", "a", 1000) + "]");
        Lines.connect(village, "A1 a A 2000");
        String read = "'node': 'a', 'phase': 'A', 'date': '2025-03-01', 'hour': 19, 'volts': ";

        assertThat(send(village, "POST", "network/measurements", read + 372)
                        .statusCode(422)
                        .extract()
                        .asString())
                .contains("not between two phases");
        send(village, "POST", "network/measurements", read + 208).statusCode(201);
        assertThat(get(village, "network/measurements").getDouble("items[0].computedVolts"))
                .isCloseTo(210.84, within(0.01));

        send(village, "POST", "network/measurements/1/withdraw", "'reason': 'Wrong pole'")
                .statusCode(204);
        assertThat(get(village, "network/measurements").getList("items")).isEmpty();
    }

    @Test
    void aCustomerOnAMissingPhaseAndALoadWithNoSolutionAreNamed() {
        Village village = villages.create();
        Lines.put(village, "'lines': [" + span("plant", "a", 1000).replace("}", ", 'phases': 'B'}") + "]");
        Lines.connect(village, "A1 a A 9000", "A2 nowhere B 100");

        assertThat(get(village, "network/study").getList("leftOut", String.class))
                .containsExactly(
                        "Account A1 cannot be on phase A: the line to pole a has only B.",
                        "Account A2 is on pole \"nowhere\", which no line reaches.");
        send(village, "PUT", "customers/A1/place", "'node': 'a', 'phase': 'C'").statusCode(422);
        send(village, "PUT", "customers/A1/place", "'node': 'a', 'phase': 'B'").statusCode(200);

        // 230 V gives at most 6.6 kW through 2 Ω.
        assertThat(village.api()
                        .get("network/study")
                        .then()
                        .statusCode(422)
                        .extract()
                        .<String>path("detail"))
                .contains("collapses, worst at \"a");
        assertThat(get(village, "network/remedies").getString("remedies[0].remedy.conductor"))
                .isEqualTo("Test 4");
    }

    @Test
    void remediesAreRankedByEffectAndCanBeRecordedAsDone() {
        Village village = villages.create();
        Lines.put(village, "'lines': [" + span("plant", "a", 100) + "," + span("a", "b", 900) + "]");
        Lines.connect(village, "A1 b A 1000", "A2 b A 1000", "A3 b A 1000");

        JsonPath advice = get(village, "network/remedies");

        // 3 kW on one phase gets 199.46 V. Spread evenly, 1 kW behind 1 Ω gets 225.56 V.
        assertThat(advice.getInt("now.problems")).isEqualTo(3);
        assertThat(advice.getDouble("now.lowestPercent")).isCloseTo(86.72, within(0.01));
        assertThat(advice.getList("remedies[0].remedy.moves.phase")).containsExactlyInAnyOrder("B", "C");
        assertThat(advice.getDouble("remedies[0].after.lowestPercent")).isCloseTo(98.07, within(0.01));
        assertThat(advice.getList("remedies[1].remedy.spans")).containsExactly("plant–a", "a–b");
        assertThat(advice.getList("remedies.remedy.sourcePercent")).contains(5f);

        village.api()
                .body(advice.getMap("remedies[0].remedy"))
                .post("network/remedies")
                .then()
                .statusCode(204);
        assertThat(get(village, "network/study").getDouble("customers[0].lowestVolts"))
                .isCloseTo(225.56, within(0.01));
    }

    @Test
    void whatTheCheckMeterShowsBeyondTheCustomersAndTheLossesIsUnexplained() {
        Village village = villages.create();
        office.blockTariff(village);
        String unit =
                "{'name': '%1$s', 'from': 'plant', 'to': '%1$s0', 'kva': 25, 'primaryVolts': 400, 'secondaryVolts': 400,"
                        + " 'rPercent': 0, 'xPercent': 0, 'noLoadLossW': 50}";
        Lines.put(village, "'transformers': [" + unit.formatted("East") + "," + unit.formatted("West") + "]");
        Map.of("A1", "East0 30", "A2", "East0 0", "A3", "West0 20").forEach((account, cells) -> {
            office.read(village, office.household(village, account), "2025-01-31", cells.substring(6));
            send(
                            village,
                            "PUT",
                            "customers/" + account + "/place",
                            "'phase': 'A', 'node': '" + cells.substring(0, 5) + "'")
                    .statusCode(200);
        });
        send(village, "POST", "bill-runs", "'period': '2025-01', 'issue': true");
        String january = "'period': '2025-01', ";
        send(
                        village,
                        "POST",
                        "network/check-readings",
                        "'period': '2024-12', 'meter': 'East', 'reading': 100, 'multiplier': 10")
                .statusCode(201);
        send(village, "POST", "network/check-readings", january + "'meter': 'East', 'reading': 99")
                .statusCode(422);
        send(village, "POST", "network/check-readings", january + "'meter': 'East', 'reading': 108")
                .statusCode(201);
        send(village, "POST", "network/check-readings", january + "'meter': 'plant', 'startReading': 0, 'reading': 176")
                .statusCode(201);

        JsonPath balance = get(village, "network/balance?period=2025-01");

        // East: 80 − 30. The plant: 176 − 80 passed on − West's 20 − 100 W × 744 h of iron loss.
        assertThat(balance.getList("areas.meter")).containsExactly("East", "plant", "West");
        assertThat(balance.getList("areas.unexplainedKwh")).containsExactly("50", "2", null);
        assertThat(balance.getString("areas[1].lossKwh")).isEqualTo("74");
        assertThat(balance.getList("areas[0].visitFirst")).containsExactly("A2");
    }
}
