package org.tailrace.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tailrace.network.Lines.get;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

@QuarkusTest
class NetworkImportsTest extends ServerTest {
    private static final String SHEET = """
            From pole,To pole,Length,Conductor,Phase,kVA,primary_volts,secondary_volts,r_percent,x_percent,Fuse
            Plant,H0,,,,50,400,11000,2,3.5,
            H0,H1,900,acsr 24/4,,,,,,,
            H1,V0,,,,25,11000,400,2,3.5,32
            V0,V1,60,ABC 25,b,,,,,,
            """;

    @Inject
    Villages villages;

    @Test
    void aSheetBeginsANetworkAndTheSameSheetChangesNothing() {
        Village village = villages.create();

        assertThat(post(village, "imports/network", SHEET)
                        .statusCode(200)
                        .extract()
                        .<Integer>path("imported"))
                .isEqualTo(4);
        assertThat(post(village, "imports/network", SHEET)
                        .statusCode(200)
                        .extract()
                        .<Integer>path("unchanged"))
                .isEqualTo(4);

        JsonPath network = get(village, "network");
        assertThat(network.getString("source.node")).isEqualTo("Plant");
        assertThat(network.getList("lines.conductor")).containsExactly("ACSR 24/4", "ABC 25");
        assertThat(network.getString("lines[1].phases")).isEqualTo("B");
        assertThat(network.getString("switches[0].on")).isEqualTo("H1–V0");
    }

    @Test
    void aFlawInASheetIsGivenWithItsRowAndNothingIsStored() {
        Village village = villages.create();

        JsonPath wire = post(village, "imports/network", SHEET.replace("ABC 25", "Fence"))
                .statusCode(422)
                .extract()
                .jsonPath();
        JsonPath island = post(village, "imports/network", SHEET + "X1,X2,50,ABC 25,,,,,,,\n")
                .statusCode(422)
                .extract()
                .jsonPath();

        assertThat(wire.getInt("errors[0].row")).isEqualTo(5);
        assertThat(wire.getString("errors[0].message")).contains("\"Fence\" of V0–V1");
        assertThat(island.getInt("errors[0].row")).isEqualTo(6);
        village.api().get("network").then().statusCode(404);
    }

    @Test
    void aLineOfAMapIsCutAtItsPolesAndMeasuredAlongItsBends() {
        Village village = villages.create();
        String line =
                "{'geometry': {'type': 'LineString', 'coordinates': [[0, 0], [0, 0.001], [0.001, 0.001], [0.001, %s]]},"
                        + " 'properties': {'Conductor': 'ABC 50', 'note': 'by the road'}}";
        String map = "{'type': 'FeatureCollection', 'features': [" + point("Plant", 0, 0) + point("P1", 0, 0.001)
                + point("P2", 0.001, 0.002) + "{'geometry': null}, " + line + "]}";

        assertThat(post(village, "network/geojson", map.formatted("0.003").replace('\'', '"'))
                        .statusCode(422)
                        .extract()
                        .<String>path("detail"))
                .startsWith("Feature 5 of the file: No pole stands within 5 m");
        assertThat(post(village, "network/geojson", "name,lat\nP1,3")
                        .statusCode(422)
                        .extract()
                        .<String>path("detail"))
                .contains("not a whole GeoJSON");
        post(village, "network/geojson", map.formatted("0.00201").replace('\'', '"'))
                .statusCode(200);

        // A thousandth of a degree is 111.2 m.
        JsonPath network = get(village, "network");
        assertThat(network.getList("lines.to")).containsExactly("P1", "P2");
        assertThat(network.getDouble("lines[1].lengthM")).isCloseTo(223.5, within(0.1));
    }

    private static String point(String name, double longitude, double latitude) {
        return "{'geometry': {'type': 'Point', 'coordinates': [%s, %s]}, 'properties': {'name': '%s'}}, "
                .formatted(longitude, latitude, name);
    }

    private static ValidatableResponse post(Village village, String path, String file) {
        return village.api()
                .body(file.getBytes(StandardCharsets.UTF_8))
                .post(path)
                .then();
    }
}
