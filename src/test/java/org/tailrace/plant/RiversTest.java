package org.tailrace.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.tailrace.plant.PlantApi.get;
import static org.tailrace.plant.PlantApi.post;
import static org.tailrace.plant.PlantApi.put;
import static org.tailrace.plant.PlantApi.send;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.SystemPrograms;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

@QuarkusTest
class RiversTest extends ServerTest {
    @Inject
    Villages villages;

    @Test
    void sixmileCreekAsPublishedGivesItsQ50Q90AndQ95() throws IOException {
        String rows = Files.readString(SystemPrograms.sharedFile("data/river/usgs_05427910_daily.rdb"));
        String comments = Files.readString(SystemPrograms.sharedFile("data/river/usgs_05427910_header.txt"));
        Village village = villages.create();

        send(village, "river-flows", comments.stripTrailing() + "\n" + rows)
                .statusCode(200)
                .body("imported", equalTo(4_013), "skipped", equalTo(5))
                .body("notes", hasItem(containsString("cubic feet")));
        send(village, "river-flows", rows).body("imported", equalTo(0), "unchanged", equalTo(4_013));
        JsonPath river = get(village, "plant/river");

        assertThat(river.getDouble("q50")).isCloseTo(0.8155, within(0.00005));
        assertThat(river.getDouble("q90")).isCloseTo(0.3851, within(0.00005));
        assertThat(river.getDouble("q95")).isCloseTo(0.3115, within(0.00005));
        assertThat(river.getInt("days")).isEqualTo(4_013);
    }

    @Test
    void aUnitIsNeverGuessed() {
        Village village = villages.create();
        String file = "date,flow\n2024-01-01,250\n";

        send(village, "river-flows", file).statusCode(422).body("detail", containsString("does not say what unit"));
        send(village, "river-flows?unit=gallons", file).statusCode(422).body("detail", containsString("gallons"));
        send(village, "river-flows?unit=lps", file.replace("flow", "Flow (m³/s)"))
                .statusCode(422);
        send(village, "river-flows?unit=lps", file).statusCode(200);

        assertThat(get(village, "plant/river").getDouble("q50")).isEqualTo(0.25);
    }

    @Test
    void gapsAreLeftOutAndADryDayIsNot() {
        Village village = villages.create();

        send(
                        village,
                        "river-flows",
                        "day;Discharge [m3/s]\n1/1/2024;0,4\n2/1/2024;Ice\n3/1/2024;-999\n4/1/2024;\n6/1/2024;0\n")
                .body("imported", equalTo(2), "skipped", equalTo(3));
        JsonPath river = get(village, "plant/river");

        assertThat(river.getInt("missingDays")).isEqualTo(4);
        assertThat(river.getDouble("q50")).isEqualTo(0.2);
        assertThat(river.getString("warnings")).contains("11 months");
    }

    @Test
    void aBadFileNamesItsRowsAndStoresNothing() {
        Village village = villages.create();

        send(
                        village,
                        "river-flows",
                        "date,flow_m3s\n2024-01-01,1\n2024-01-01,2\n2024-01-02,-3\n2099-01-01,1\n2024-01-04,high\n")
                .statusCode(422)
                .body("errors.row.sort()", contains(3, 4, 5, 6));

        assertThat(get(village, "plant/river").getInt("days")).isZero();
    }

    @Test
    void heightsBecomeFlowsByTheRatingCurveOrTheWeir() {
        Village village = villages.create();
        post(village, "plant/river/readings", "{'date': '2024-01-04', 'heightM': 0.2}")
                .statusCode(200);
        assertThat(get(village, "plant/river").getString("warnings")).contains("gives no flow yet");

        // 0.1 h + 2 h²
        send(
                        village,
                        "gauge-readings",
                        "Date,Stage (cm),Flow (l/s)\n2024-01-01,10,30\n2024-01-02,30,210\n2024-01-03,50,550\n")
                .statusCode(200);
        assertThat(get(village, "plant/river/days").getDouble("items[3].flowM3s"))
                .isCloseTo(0.1, within(1e-6));

        send(village, "gauge-readings", "date,height_m\n2024-01-01,0.1\n").body("unchanged", equalTo(1));

        put(village, "plant/river/settings", "{'weirWidthM': 1}").statusCode(200);
        assertThat(get(village, "plant/river/days").getDouble("items[3].flowM3s"))
                .isCloseTo(0.158, within(0.0005));
    }

    @Test
    void aNearbyGaugeFillsTheDaysThatHaveNoFlowOfTheirOwn() {
        Village village = villages.create();
        send(village, "nearby-flows", "date,flow_m3s\n2024-01-01,2\n2024-01-02,4\n")
                .statusCode(200);
        send(village, "river-flows", "date,flow_m3s\n2024-01-02,0.5\n").statusCode(200);
        assertThat(get(village, "plant/river").getString("warnings")).contains("catchment areas");

        put(village, "plant/river/settings", "{'siteAreaKm2': 20}")
                .statusCode(422)
                .body("errors[0].field", equalTo("gaugeAreaKm2"));
        put(
                        village,
                        "plant/river/settings",
                        "{'siteAreaKm2': 20, 'gaugeAreaKm2': 80, 'siteRainMm': 1800, 'gaugeRainMm': 1500}")
                .statusCode(200);
        assertThat(get(village, "plant/river/days").getList("items.flowM3s", Double.class))
                .containsExactly(0.6, 0.5);

        post(village, "plant/river/removals", "{'source': 'intake', 'from': '2024-01-01', 'to': '2024-12-31'}")
                .body("removed", equalTo(1));
        assertThat(get(village, "plant/river/days").getList("items.flowM3s", Double.class))
                .containsExactly(0.6, 1.2);
    }
}
