package org.tailrace.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.MANAGER;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Office;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** A scheme in which every name could be taken for markup, a formula, a pattern or a journal's syntax. */
@QuarkusTest
class UsersTextTest extends ServerTest {
    private static final String NAME = "=1+1 <b id=x>{0}\"; '{#if}  [1]|";

    @Inject
    Office office;

    @Inject
    BooksFixture books;

    @Test
    @Tag("slow")
    void everyPageAndFileKeepsItAsText() {
        Village village = villages.create();
        office.blockTariff(village);
        village.api()
                .body(Map.of("name", NAME, "address", NAME))
                .put("settings")
                .then()
                .statusCode(200);
        Customer customer = office.customer(
                village,
                new ExistingCustomer(
                        "A1", CustomerDetails.named(NAME), Terms.of("DOM"), null, BigDecimal.ZERO, BigDecimal.ZERO),
                MeterSpec.plain("MA1", 5, BigDecimal.ZERO));
        office.read(village, customer, "2025-01-31", "10");
        village.api()
                .body(Map.of("period", "2025-01", "issue", true))
                .post("bill-runs")
                .then()
                .statusCode(200);
        books.pay(village, "A1", "2.00", "2025-02-05");
        village.api()
                .body(Map.of(
                        "id",
                        UUID.randomUUID(),
                        "date",
                        "2025-02-06",
                        "category",
                        "other",
                        "amount",
                        "1",
                        "payee",
                        NAME))
                .post("expenses")
                .then()
                .statusCode(201);
        Map<String, String> values = Map.of(
                "code",
                village.code(),
                "account",
                "A1",
                "serial",
                "MA1",
                "period",
                "2025-01",
                "year",
                "2025",
                "report",
                "cash-book");
        Walker manager = Walker.as(MANAGER, village);

        int escaped = 0;
        for (Route route : Route.all()) {
            if (route.isRead() && route.isInScheme()) {
                HttpResponse<byte[]> reply = manager.ask(route, values);
                assertThat(reply.statusCode()).as(route.toString()).isLessThan(500);
                assertThat(reply.headers().toString()).as(route.toString()).doesNotContain("<b id=x>");
                if (Walker.type(reply).matches("(text/html|image/svg).*")) {
                    assertThat(Walker.text(reply)).as(route.toString()).doesNotContain("<b id=x>", "{0}\";");
                    escaped += Walker.text(reply).contains("&lt;b id=x&gt;{0}") ? 1 : 0;
                }
            }
        }
        assertThat(escaped).isGreaterThan(100);

        String base = "/s/" + village.code();
        assertThat(Printout.of(
                                "users-text",
                                manager.ask("GET", base + "/bills/1/pdf").body())
                        .text())
                .contains("=1+1 <b id=x>{0}\"; '{#if}");
        assertThat(Walker.text(manager.ask("GET", base + "/customers?export=csv")))
                .contains("'=1+1 <b id=x>");
    }

    @Test
    void noTemplateTurnsEscapingOff() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/resources/templates"))) {
            for (Path template : files.filter(Files::isRegularFile).toList()) {
                assertThat(template.toString()).endsWith(".html");
                // The panels of the account page are templates too, each escaped as it was drawn.
                assertThat(Files.readString(template).replace("{panel.raw}", ""))
                        .as(template.toString())
                        .doesNotContainPattern("\\.(raw|safe)}");
            }
        }
    }
}
