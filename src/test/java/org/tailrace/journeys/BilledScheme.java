package org.tailrace.journeys;

import io.restassured.response.Response;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrace.testing.Program;

/** A scheme made through the API of a running program: households A1, A2, … who each used 10 kWh at 0.30 in January. */
final class BilledScheme {
    static final String PATH = "schemes/hill/";

    private BilledScheme() {}

    static void found(Program program, int households) {
        post(
                        program,
                        "schemes",
                        "'code': 'hill', 'name': 'Hill', 'currency': 'USD', 'timeZone': 'UTC', 'booksStart': '2025-01', 'fourEyes': false")
                .then()
                .statusCode(201);
        post(program, PATH + "tariffs", "'code': 'DOM', 'validFrom': '2025-01-01', 'blocks': [{'price': '0.30'}]")
                .then()
                .statusCode(201);
        upload(program, "customers", "account,name,tariff,meter", "A%1$d,Household %1$d,DOM,M%1$d", households);
        upload(program, "readings", "meter,date,reading", "M%d,2025-01-31,10", households);
    }

    static Response billJanuary(Program program) {
        return post(program, PATH + "bill-runs", "'period': '2025-01', 'issue': true");
    }

    /** Takes the fields of a JSON object, written with single quotes. */
    static Response post(Program program, String path, String fields) {
        return program.api().body("{" + fields.replace('\'', '"') + "}").post(path);
    }

    private static void upload(Program program, String kind, String header, String row, int rows) {
        String file = IntStream.rangeClosed(1, rows)
                .mapToObj(row::formatted)
                .collect(Collectors.joining("\n", header + "\n", "\n"));
        program.api()
                .contentType("text/csv")
                .body(file)
                .post(PATH + "imports/" + kind)
                .then()
                .statusCode(200);
    }
}
