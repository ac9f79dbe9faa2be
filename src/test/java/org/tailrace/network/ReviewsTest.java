package org.tailrace.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.network.Lines.get;
import static org.tailrace.network.Lines.send;
import static org.tailrace.network.Lines.span;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.network.editing.NetworkEdits;
import org.tailrace.network.review.Reviews;
import org.tailrace.network.review.WantedLoad;
import org.tailrace.plant.Plants;
import org.tailrace.plant.SamplePlant;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

/** Through 1 km of the test wire and its neutral, 2 kW gets 210.8 V and 3 kW gets 199.5 V. */
@QuarkusTest
class ReviewsTest extends ServerTest {
    @Inject
    Villages villages;

    @Inject
    Reviews reviews;

    @Inject
    NetworkEdits edits;

    @Inject
    Plants plants;

    @Test
    void aRefusedApplicantIsConnectedOnlyWithAReasonWhichIsKeptAndPrinted() {
        Village village = village();
        apply(village, "N1");

        JsonPath review = review(village, "N1", "'kw': 3");
        assertThat(review.getString("verdict")).isEqualTo("Refused: the voltage would be outside the limits.");
        assertThat(findings(review, "voltage")).contains("199.5 V", "207.0 V");

        send(village, "POST", "customers/N1/contract", "'date': '2025-01-10'").statusCode(201);
        assertThat(connect(village, "N1", ", 'reason': ' '")
                        .statusCode(422)
                        .extract()
                        .<String>path("errors[0].field"))
                .isEqualTo("reason");
        assertThat(get(village, "customers/N1").getString("status")).isEqualTo("contracted");
        connect(village, "N1", ", 'reason': 'The committee decided so'").statusCode(201);

        assertThat(get(village, "reviews/1").getString("connected.reason")).isEqualTo("The committee decided so");
        assertThat(get(village, "customers/N1").getString("node")).isEqualTo("a");
        assertThat(Printout.of("review", village.api().get("reviews/1/pdf").asByteArray())
                        .picture()
                        .text())
                .contains(
                        "Technical review 1",
                        "Refused: the voltage",
                        "199.5 V",
                        "The committee decided so",
                        "Re-wire 1 span (1,000 m) with Test 4");
    }

    @Test
    void anApplicantWithNoReviewIsConnectedOnlyWithAReason() {
        Village village = village();
        apply(village, "N1");
        send(village, "POST", "customers/N1/contract", "'date': '2025-01-10'").statusCode(201);
        assertThat(connect(village, "N1", "").statusCode(422).extract().<String>path("detail"))
                .contains("No technical review");
        connect(village, "N1", ", 'reason': 'Two lamps'").statusCode(201);
        assertThat(get(village, "customers/N1/history").getList("items.what"))
                .contains("Connected with no technical review: Two lamps");
    }

    @Test
    void withoutANetworkAnApplicantNeedsNoReview() {
        Village village = villages.create();
        Lines.connect(village);
        apply(village, "N1");

        send(village, "POST", "customers/N1/reviews", "'node': 'a'").statusCode(404);
        send(village, "POST", "customers/N1/contract", "'date': '2025-01-10'").statusCode(201);
        connect(village, "N1", "").statusCode(201);
    }

    @Test
    void theRoomGivenToOneApplicantIsNotGivenToTheNext() {
        Village village = village();
        apply(village, "N1");
        apply(village, "N2");

        assertThat(findings(review(village, "N1", "'kw': 2, 'phase': 'A'"), "voltage"))
                .contains("210.8 V");
        JsonPath second = review(village, "N2", "'kw': 1, 'phase': 'A'");
        assertThat(findings(second, "neighbours")).contains("Applicant N1 at pole a: from 210.8 V to 199.5 V");
        assertThat(second.getBoolean("accepted")).isFalse();

        JsonPath free = review(village, "N2", "'kw': 1");
        assertThat(free.getString("phase")).isIn("B", "C");
        assertThat(free.getBoolean("accepted")).isTrue();
    }

    @Test
    void aMotorThatDipsTheLightsPassesWithTheSuggestedRemedyOnce() {
        Village village = village("A1 a A 10");
        apply(village, "N1");

        // 5.44 kW / 0.85 / 0.8 × 6 = 48 kVA, or 3.306 Ω a phase. With the line, |2.157 + 3.097j| = 3.774 Ω: a dip of
        // 12.4%.
        assertThat(findings(review(village, "N1", "'motorKw': 5.44, 'phase': 'ABC'"), "starting"))
                .contains("48.0 kVA", "dip by 12.4%");

        // A generator of 50 kVA adds 0.79 Ω of reactance, which no wire can take away.
        send(village, "PUT", "network/source", "'node': 'plant', 'volts': 398.3716857, 'kva': 50")
                .statusCode(200);
        JsonPath refused = review(village, "N1", "'motorKw': 5.44, 'phase': 'ABC'");
        assertThat(refused.getString("verdict")).contains("start would dip");
        assertThat(refused.getString("remedies[0].starter")).isEqualTo("star_delta");

        String chosen = "'remedy': 1, 'id': '" + UUID.randomUUID() + "'";
        assertThat(send(village, "POST", "reviews/2/remedy", chosen)
                        .statusCode(201)
                        .extract()
                        .<Boolean>path("accepted"))
                .isTrue();
        send(village, "POST", "reviews/2/remedy", chosen).statusCode(200);
        send(village, "POST", "reviews/2/remedy", "'remedy': 1").statusCode(409);
        assertThat(get(village, "reviews?account=N1").getList("items.number")).containsExactly(3, 2, 1);
    }

    @Test
    void aLargerLoadIsAddedToWhatTheCustomerUsesAndHeldAgainstThePlant() {
        Village village = village("A1 a A 1000", "A2 plant ABC 24000");
        village.run(() -> plants.put(SamplePlant.data()));
        send(village, "POST", "customers/A1/reviews", "").statusCode(422);

        // 25 kW at the meters is 27.8 kW sent out, of 27.3: the evening is short already, but the day has room.
        JsonPath review = review(village, "A1", "'kw': 2");

        assertThat(review.getString("verdict")).contains("the plant cannot supply it");
        assertThat(review(village, "A1", "'kw': 1, 'fromHour': 9, 'toHour': 15").getBoolean("accepted"))
                .isTrue();
        review(village, "A1", "'kw': 2");
        send(village, "POST", "reviews/3/connect", "'date': '2025-01-12'").statusCode(422);
        send(village, "POST", "reviews/3/connect", "'date': '2025-01-12', 'reason': 'For a week'")
                .statusCode(201);
    }

    @Test
    void aLoadWithNoSolutionIsRefusedWithItsPlaceAndNoVolts() {
        Village village = village();
        apply(village, "N1");

        assertThat(findings(review(village, "N1", "'kw': 9"), "voltage"))
                .isEqualTo("The line cannot carry this load: the voltage collapses, worst at pole a.");
    }

    @Test
    void aClerkReadsAReviewButOnlyATechnicianMakesOneOrChangesTheLines() {
        Village village = village();
        apply(village, "N1");
        WantedLoad usual = new WantedLoad(null, "a", null, null, null, null, null, null, null, null);
        String forbidden = "platform.access.forbidden";

        assertRefused(forbidden, () -> village.as(CLERK).run(() -> reviews.review("N1", usual)));
        assertRefused(forbidden, () -> village.as(CLERK).run(() -> edits.remove(PartKind.POLE, "a")));
        village.as(TECHNICIAN).run(() -> reviews.review("N1", usual));
        assertThat(village.as(CLERK).call(() -> reviews.get(1)).review().accepts())
                .isTrue();
        assertRefused(forbidden, () -> village.as(COLLECTOR).run(() -> reviews.get(1)));
    }

    private Village village(String... customers) {
        Village village = villages.create();
        Lines.put(village, "'lines': [" + span("plant", "a", 1000) + "]");
        Lines.connect(village, customers);
        return village;
    }

    private static void apply(Village village, String account) {
        send(
                        village,
                        "POST",
                        "applications",
                        "'account': '%1$s', 'details': {'name': 'Applicant %1$s'}, 'terms': {'tariff': 'FLAT'}"
                                .formatted(account))
                .statusCode(201);
    }

    private static JsonPath review(Village village, String account, String fields) {
        return send(village, "POST", "customers/" + account + "/reviews", "'node': 'a', " + fields)
                .statusCode(201)
                .extract()
                .jsonPath();
    }

    private static String findings(JsonPath review, String topic) {
        return String.join(" ", review.getList("findings.findAll { it.topic == '" + topic + "' }.text", String.class));
    }

    private static ValidatableResponse connect(Village village, String account, String more) {
        return send(village, "POST", "customers/" + account + "/connect", "'date': '2025-01-12'" + more);
    }
}
