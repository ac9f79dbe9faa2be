package org.tailrace.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.customers.Customer;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.SystemPrograms;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

@QuarkusTest
class NetworksTest extends ServerTest {
    private static final String SOURCE = "'source': {'node': 'plant', 'volts': 400}";

    @Inject
    Villages villages;

    @Inject
    Office office;

    @Inject
    Networks networks;

    @Test
    void customersBelowANodeFollowTheSwitches() {
        Village village = villages.create();
        office.blockTariff(village);
        village.api()
                .body(
                        "account,name,tariff,node,phase\nA1,Noy,DOM,a,A\nA2,Keo,DOM,B,B\nA3,Dara,DOM,c,C\nA4,Souk,DOM,,\n")
                .post("imports/customers")
                .then()
                .statusCode(200);
        String ring = SOURCE + ", 'lines': ["
                + String.join(",", span("plant", "a"), span("a", "b"), span("plant", "c"), span("c", "b"))
                + "], 'switches': [{'name': 'Tie', 'on': '%s', 'open': true}]";

        put(village, ring.formatted("c–b")).statusCode(200);
        assertThat(below(village, "a")).containsExactly("A1", "A2");
        assertThat(village.call(networks::parts))
                .contains(new NetworkPart(PartKind.SPAN, "a–b", "b"), new NetworkPart(PartKind.SWITCH, "Tie", null));

        put(village, ring.formatted("a–b")).statusCode(200);
        assertThat(below(village, "a")).containsExactly("A1");
        assertThat(below(village, "plant")).containsExactly("A1", "A2", "A3");
        assertRefused("network.unknownNode", () -> below(village, "z"));

        String spur = SOURCE + ", 'lines': [" + span("plant", "a").replace("}", ", 'phases': 'C'}") + "]";
        assertThat(put(village, spur).statusCode(200).extract().<List<String>>path("warnings"))
                .contains("Account A1 cannot be on phase A: the line to pole a has only C.");
    }

    @Test
    void aFlawIsNamedWithItsPlaceAndNothingIsStored() {
        Village village = villages.create();
        Map.of(
                        span("plant", "a") + "," + span("a", "b") + "," + span("b", "plant"),
                        "loop: \"b\"",
                        span("plant", "a") + "," + span("x", "y"),
                        "from the source to \"x\"",
                        span("plant", "a").replace("ABC 25", "Barbed wire"),
                        "\"Barbed wire\" of plant–a",
                        span("plant", "a").replace("'lengthM': 100,", ""),
                        "plant–a needs a length",
                        span("plant", "a").replace("}", ", 'phases': 'A'}") + "," + span("a", "b"),
                        "at \"a\" is on a phase")
                .forEach((lines, cause) -> assertThat(put(village, SOURCE + ", 'lines': [" + lines + "]")
                                .statusCode(422)
                                .extract()
                                .<String>path("detail"))
                        .contains(cause));

        assertThat(village.call(networks::isEntered)).isFalse();
    }

    @Test
    void whatIsShownCanBePutAgainAndChangesNothing() throws IOException {
        Village village = villages.create();
        String feeder = Files.readString(SystemPrograms.sharedFile("data/feeders/ieee_european_lv.json"));
        village.api().body(feeder).put("network").then().statusCode(200);

        village.api()
                .body(village.api().get("network").asString())
                .put("network")
                .then()
                .statusCode(200);

        assertThat(village.call(networks::revision)).isEqualTo(1);
        assertThat(village.call(networks::nodes)).hasSize(907);
    }

    private List<String> below(Village village, String node) {
        return village.call(() -> networks.customersAtOrBelow(node)).stream()
                .map(Customer::account)
                .toList();
    }

    private static String span(String from, String to) {
        return "{'from': '%s', 'to': '%s', 'lengthM': 100, 'conductor': 'ABC 25'}".formatted(from, to);
    }

    private static ValidatableResponse put(Village village, String fields) {
        return village.api()
                .body(("{" + fields + "}").replace('\'', '"'))
                .put("network")
                .then();
    }
}
