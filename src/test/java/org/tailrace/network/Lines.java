package org.tailrace.network;

import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import org.tailrace.testing.Village;

/** Small networks whose figures can be worked by hand: 230 V, no service drops, and a wire of 1 Ω/km. */
final class Lines {
    private Lines() {}

    static void put(Village village, String fields) {
        send(village, "PUT", "network", """
                'source': {'node': 'plant', 'volts': 398.3716857},
                'conductors': [{'name': 'Test 1', 'rOhmPerKm': 1, 'xOhmPerKm': 0, 'amps': 50, 'source': 'Made up'},
                               {'name': 'Test 4', 'rOhmPerKm': 0.25, 'xOhmPerKm': 0, 'amps': 150, 'source': 'Made up'}],""" + fields).statusCode(200);
        send(
                        village,
                        "PUT",
                        "network/rules",
                        "'limitPercent': 10, 'dipPercent': 15, 'startingPercent': 75, 'dropMetres': 0, 'dropConductor': 'Test 4'")
                .statusCode(200);
    }

    static String span(String from, String to, int metres) {
        return "{'from': '%s', 'to': '%s', 'lengthM': %d, 'conductor': 'Test 1'}".formatted(from, to, metres);
    }

    /** JSON written with single quotes. */
    static ValidatableResponse send(Village village, String method, String path, String fields) {
        return village.api()
                .body(("{" + fields + "}").replace('\'', '"'))
                .request(method, path)
                .then();
    }

    static JsonPath get(Village village, String path) {
        return village.api().get(path).then().statusCode(200).extract().jsonPath();
    }

    /** Rows of account, pole, phase and watts: flat-rate customers, whose evening peak is their rating. */
    static void connect(Village village, String... rows) {
        send(village, "POST", "tariffs", "'code': 'FLAT', 'validFrom': '2025-01-01', 'fixedMonthly': '1.00'")
                .statusCode(201);
        for (String row : rows) {
            String[] cells = row.split(" ", -1);
            send(village, "POST", "customers", """
                    'account': '%1$s', 'details': {'name': 'Holder of %1$s', 'node': '%2$s', 'phase': '%3$s'},
                    'terms': {'tariff': 'FLAT', 'ratingWatts': %4$s}""".formatted((Object[]) cells)).statusCode(201);
        }
    }
}
