package org.tailrace.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.SystemPrograms;
import org.tailrace.testing.Village;

@QuarkusTest
class RiverResourceTest extends ServerTest {
    private static final double CUBIC_FOOT = 0.028316846592;

    @Test
    void flowsAreRankedAndReadBetweenRanks() {
        // Of 14 days, 50% is rank 7.5, 90% is rank 13.5, and 95% lies beyond the lowest.
        JsonPath points = post(
                Arrays.asList(3.0, 14.0, 1.0, null, 2.0, 13.0, 4.0, 12.0, 5.0, 11.0, 6.0, 10.0, 7.0, 9.0, 8.0), 200);

        assertThat(points.getMap(""))
                .containsExactlyInAnyOrderEntriesOf(Map.of("q50", 7.5f, "q90", 1.5f, "q95", 1.0f, "days", 14));
        assertThat(post(List.of(1.0, -2.0), 422).getString("errors[0].field")).isEqualTo("dailyFlows[1]");
    }

    @Test
    void sixmileCreekGivesItsKnownFlows() throws IOException {
        List<Double> flows =
                Files.readAllLines(SystemPrograms.sharedFile("data/river/usgs_05427910_daily.rdb")).stream()
                        .skip(2)
                        .map(line -> line.split("\t", -1)[3])
                        .map(feet -> feet.isBlank() ? null : Double.parseDouble(feet) * CUBIC_FOOT)
                        .toList();

        JsonPath points = post(flows, 200);

        assertThat(points.getDouble("q50")).isCloseTo(0.8155, within(0.00005));
        assertThat(points.getDouble("q90")).isCloseTo(0.3851, within(0.00005));
        assertThat(points.getDouble("q95")).isCloseTo(0.3115, within(0.00005));
    }

    private static JsonPath post(List<Double> flows, int status) {
        return Village.rootApi()
                .body(Map.of("dailyFlows", flows))
                .post("calc/flow-duration")
                .then()
                .statusCode(status)
                .extract()
                .jsonPath();
    }
}
