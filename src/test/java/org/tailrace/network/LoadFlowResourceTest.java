package org.tailrace.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.SystemPrograms;
import org.tailrace.testing.Village;

@QuarkusTest
class LoadFlowResourceTest extends ServerTest {
    private final ObjectMapper mapper = new ObjectMapper();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "case33bw",
                "ieee_european_lv",
                "four_wire_lv",
                "four_wire_mv",
                "transformer_balanced",
                "transformer_one_phase"
            })
    void aPublishedFeederMatchesItsResults(String name) throws IOException {
        String feeder = Files.readString(SystemPrograms.sharedFile("data/feeders/" + name + ".json"));
        JsonNode expected = mapper.readTree(feeder).get("expected");

        JsonNode solved = mapper.readTree(Village.rootApi()
                .body(feeder)
                .post("calc/load-flow")
                .then()
                .statusCode(200)
                .extract()
                .asString());

        double lowest = solved.get("nodes")
                .get(expected.get("lowestNode").asText())
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .min()
                .orElseThrow();
        double worst = Math.abs(lowest - expected.get("lowestPerUnit").asDouble());
        for (Map.Entry<String, JsonNode> node : expected.path("nodes").properties()) {
            for (int phase = 0; phase < 3; phase++) {
                worst = Math.max(
                        worst,
                        Math.abs(solved.get("nodes")
                                        .get(node.getKey())
                                        .get(phase)
                                        .asDouble()
                                - node.getValue().get(phase).asDouble()));
            }
        }
        assertThat(worst).isLessThan(expected.get("tolerancePerUnit").asDouble());
        if (expected.has("lossKw")) {
            assertThat(solved.get("lossKw").asDouble())
                    .isCloseTo(
                            expected.get("lossKw").asDouble(),
                            within(expected.get("toleranceLossKw").asDouble()));
        }
    }

    @Test
    void aLoadWithNoSolutionGetsItsPlaceAndNoNumbers() {
        JsonPath problem = Village.rootApi()
                .body("""
                {"source": {"node": "plant", "volts": 400}, "lines": [{"from": "plant", "to": "mill", "lengthM": 2000, "rOhmPerKm": 1.9}],
                 "loads": [{"node": "mill", "kw": 90}]}""")
                .post("calc/load-flow")
                .then()
                .statusCode(422)
                .extract()
                .jsonPath();

        assertThat(problem.getString("detail")).contains("collapses, worst at \"mill\"");
    }
}
