package org.tailrace.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.testing.BooksFixture.post;
import static org.tailrace.testing.BooksFixture.put;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** The manual's worked January, entered through the API: 5,869 kWh made and 4,850 sold at 0.22, of which 95% is paid. */
abstract class ReportsCase extends ServerTest {
    static final String JANUARY = "from=2025-01&to=2025-01";

    @Inject
    BooksFixture books;

    /** Bills 1 to 3 are 573.65, 440.00 and 53.35. Receipts 1 and 2 pay the first two. */
    Village january() {
        Village village = villages.create();
        send(village, "tariffs", "{'code': 'DOM', 'validFrom': '2025-01-01', 'blocks': [{'price': '0.22'}]}");
        send(village, "imports/customers", """
                account,name,tariff,meter,digits,initial_reading,route
                A1,Rice mill,DOM,M1,5,0,Riverside
                A2,School,DOM,M2,5,0,Hill
                A3,Noy,DOM,M3,5,0,Hill
                """);
        send(village, "imports/readings", """
                meter,date,reading
                M1,2025-01-31,2607.5
                M2,2025-01-31,2000
                M3,2025-01-31,242.5
                """);
        send(village, "bill-runs", "{'period': '2025-01', 'issue': true}");
        books.pay(village, "A1", "573.65", "2025-01-31");
        books.pay(village, "A2", "440.00", "2025-01-31");
        spend(village, "salary", "300");
        spend(village, "administration", "300");
        spend(village, "maintenance", "200");
        spend(village, "other", "40");
        put(village, "generation/2025-01", "'kwh': 5869").statusCode(200);
        return village;
    }

    static void spend(Village village, String category, String amount) {
        post(
                        village,
                        "expenses",
                        "'date': '2025-01-31', 'category': '%s', 'amount': '%s', 'payee': 'Somchai'"
                                .formatted(category, amount))
                .statusCode(201);
    }

    static void send(Village village, String path, String body) {
        var reply = village.api().body(body.replace('\'', '"').getBytes(UTF_8)).post(path);
        assertThat(reply.statusCode()).as(reply.asString()).isBetween(200, 201);
    }

    static void close(Village village, String... periods) {
        for (String period : periods) {
            assertThat(BooksFixture.close(village, period).extract().statusCode())
                    .isBetween(200, 201);
        }
    }

    static JsonPath json(Village village, String path) {
        return village.api().get(path).then().statusCode(200).extract().jsonPath();
    }

    static byte[] file(Village village, String path) {
        return village.api().get(path).then().statusCode(200).extract().asByteArray();
    }

    /** A report's rows, each as its values with bars between them. */
    static List<String> rows(Village village, String report, String query) {
        List<List<Map<String, Object>>> rows =
                json(village, "reports/" + report + "/table?" + query).getList("parts.collectMany { it.rows }.cells");
        return rows.stream()
                .map(cells -> cells.stream()
                        .map(cell -> Objects.toString(cell.get("value"), ""))
                        .collect(Collectors.joining("|")))
                .toList();
    }
}
