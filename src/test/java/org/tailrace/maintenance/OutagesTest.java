package org.tailrace.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.BooksFixture.post;
import static org.tailrace.testing.BooksFixture.put;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.customers.Customer;
import org.tailrace.maintenance.outages.OutageNotice;
import org.tailrace.testing.Office;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

/** Ten customers: two at the powerhouse, three at A, one at B beyond A, and four at C. */
@QuarkusTest
class OutagesTest extends ServerTest {
    @Singleton
    static class Notices {
        final List<OutageNotice> heard = new CopyOnWriteArrayList<>();

        void hear(@Observes OutageNotice notice) {
            heard.add(notice);
        }
    }

    @Inject
    Office office;

    @Inject
    Notices notices;

    private Village village;

    @BeforeEach
    void wireTheVillage() {
        village = villages.create();
        office.blockTariff(village);
        String span = "{'from': '%s', 'to': '%s', 'lengthM': 100, 'conductor': 'ABC 25'}";
        put(
                        village,
                        "network",
                        "'source': {'node': 'PH', 'volts': 400}, 'lines': [%s, %s, %s]"
                                .formatted(
                                        span.formatted("PH", "A"), span.formatted("A", "B"), span.formatted("PH", "C")))
                .statusCode(200);
        StringBuilder file = new StringBuilder("account,name,tariff,node,phase\n");
        List<String> nodes = List.of("PH", "PH", "A", "A", "A", "B", "C", "C", "C", "C");
        for (int i = 0; i < nodes.size(); i++) {
            file.append("H%d,House %d,DOM,%s,A\n".formatted(i, i, nodes.get(i)));
        }
        village.api()
                .body(file.toString().getBytes(StandardCharsets.UTF_8))
                .post("imports/customers")
                .then()
                .statusCode(200);
    }

    @Test
    void minutesAcrossMidnightAndAMonthsEndFallInTheSchemesOwnMonths() {
        // 22:00 on 31 January to 03:00 on 1 February in Vientiane.
        outage("2025-01-31T15:00:00Z", "2025-01-31T20:00:00Z", "'planned': false, 'node': 'A'")
                .statusCode(201)
                .body("customers", equalTo(4));
        outage("2025-02-10T13:05+07:00", "2025-02-10T15:30+07:00", "'planned': true")
                .statusCode(201);

        reliability("2025-01", "2025-01")
                .body("saidiMinutes", equalTo(48f))
                .body("saifi", equalTo(0.4f)); // 4 x 120 / 10
        reliability("2025-02", "2025-02")
                .body("saidiMinutes", equalTo(72f)) // 4 x 180 / 10
                .body("saifi", equalTo(0f))
                .body("planned.saidiMinutes", equalTo(145f))
                .body("planned.saifi", equalTo(1f));
        reliability("2025-01", "2025-02")
                .body("saidiMinutes", equalTo(120f))
                .body("caidiMinutes", equalTo(300f))
                .body("hoursBetweenFailures", equalTo(1411f)) // 59 x 24 - 5
                .body("availabilityPercent", equalTo(99.68809f)) // 1 - 265 / 84,960
                .body("months.period", equalTo(List.of("2025-01", "2025-02")));
    }

    @Test
    void stagesRestoreTheirOwnCustomersAndAnOverlapCountsOnce() {
        post(village, "outages", "'start': '2025-03-05T10:00', 'planned': false, 'cause': 'trees'")
                .body("status", equalTo("off"));
        post(village, "outages/1/restorations", "'at': '2025-03-05T10:30', 'except': 'A'")
                .body("stages[0].customers", equalTo(6));
        post(village, "outages/1/restorations", "'at': '2025-03-05T11:00', 'node': 'C'")
                .statusCode(422)
                .body("detail", containsString("Nobody"));
        post(village, "outages/1/restorations", "'at': '2025-03-05T12:00', 'node': 'A', 'except': 'B'")
                .statusCode(201);
        post(village, "outages/1/restorations", "'at': '2025-03-05T11:59'").statusCode(422);
        post(village, "outages/1/restorations", "'at': '2025-03-05T16:00'").body("status", equalTo("over"));
        reliability("2025-03", "2025-03")
                .body("saidiMinutes", equalTo(90f))
                .body("saifi", equalTo(1f)); // (6 x 30 + 3 x 120 + 360) / 10

        outage("2025-03-05T11:00", "2025-03-05T13:00", "'planned': false, 'node': 'A', 'cause': 'storm'");
        reliability("2025-03", "2025-03")
                .body("saidiMinutes", equalTo(108f)) // and 3 x 60 / 10
                .body("saifi", equalTo(1f))
                .body("causes.cause", equalTo(List.of("trees", "storm")))
                .body("causes.saidiMinutes", equalTo(List.of(90f, 18f)));

        post(village, "outages/2/withdrawal", "'reason': 'Twice'").statusCode(201);
        reliability("2025-03", "2025-03").body("saidiMinutes", equalTo(90f));
    }

    @Test
    void badOutagesAreRefusedByName() {
        outage("2025-03-05T11:00", "2025-03-05T10:00", "'planned': false")
                .statusCode(422)
                .body("errors[0].field", equalTo("end"));
        outage("2025-03-05T11:00", "2099-03-05T10:00", "'planned': false")
                .statusCode(422)
                .body("detail", containsString("has not come yet"));
        outage("2025-03-05T11:00", "2025-03-05T12:00", "'planned': false, 'node': 'Z'")
                .statusCode(422)
                .body("errors[0].field", equalTo("node"));
        outage("5 March", "2025-03-05T12:00", "'planned': false")
                .statusCode(422)
                .body("errors[0].field", equalTo("start"));
        assertThat(village.api().get("outages").jsonPath().getList("items")).isEmpty();
    }

    @Test
    void aReportFromAPhoneIsStoredOnceAndCountsOnlyWhenConfirmed() {
        Map<String, Object> report = Map.of(
                "id", UUID.randomUUID(), "start", "2025-04-02T09:00+07:00", "node", "Gone", "description", "Wire down");
        village.api()
                .body(report)
                .post("fault-reports")
                .then()
                .statusCode(201)
                .body("details.description", equalTo("Gone: Wire down"));
        village.api().body(report).post("fault-reports").then().statusCode(200).body("number", equalTo(1));
        reliability("2025-04", "2025-04").body("saidiMinutes", equalTo(0f));

        put(village, "outages/1/extent", "'start': '2025-04-02T08:00', 'end': '2025-04-02T09:40', 'node': 'B'")
                .statusCode(200);
        reliability("2025-04", "2025-04").body("saidiMinutes", equalTo(10f));
        village.api().post("outages/1/approval").then().body("approvedBy", containsString("key"));
        put(village, "outages/1/details", "'cause': 'line', 'finalRepair': 'New clamp'")
                .body("approvedBy", equalTo(null));
        village.api().post("outages/1/work-order").then().statusCode(201);
        village.api().post("outages/1/work-order").then().statusCode(200);
    }

    @Test
    void noticeGoesOutOnceAndAgainWhenTheOutageIsCalledOff() {
        notices.heard.clear();
        outage("2098-01-05T08:00", "2098-01-05T12:00", "'planned': true, 'node': 'A', 'description': 'Tree cutting'")
                .body("status", equalTo("scheduled"));
        village.api().post("outages/1/notice").then().statusCode(200);
        village.api().post("outages/1/notice").then().statusCode(200);
        post(village, "outages/1/withdrawal", "'reason': 'Rain'");

        assertThat(notices.heard).extracting(OutageNotice::calledOff).containsExactly(false, true);
        assertThat(notices.heard.get(0).customers())
                .extracting(Customer::account)
                .containsExactly("H2", "H3", "H4", "H5");
    }

    @Test
    void aSheetThatWouldSwitchOnToAnEarthIsRefused() {
        outage("2098-01-05T08:00", "2098-01-05T12:00", "'planned': true");
        plan("switch_off:S", "earth_on:P1", "earth_off:P1", "switch_on:S")
                .body("detail", containsString("Step 2 needs"));
        plan("switch_off:S", "check_dead:S", "earth_on:P1", "earth_on:P2", "earth_off:p1", "switch_on:S")
                .body("detail", containsString("earth at P2 is still on"));
        plan("switch_off:S", "check_dead:S", "work:S", "switch_on:S").statusCode(200);

        post(village, "outages/1/steps/2", "'at': null")
                .statusCode(409)
                .body("detail", containsString("next is step 1"));
        post(village, "outages/1/steps/1", "'at': '2025-05-01T13:05'").body("status", equalTo("off"));
        post(village, "outages/1/steps/2", "'at': '2025-05-01T13:00'").statusCode(422);
        post(village, "outages/1/steps/2", "'at': '2025-05-01T13:10'");
        post(village, "outages/1/earths", "'place': 'P7', 'on': true, 'at': '2025-05-01T13:15'")
                .statusCode(201);
        post(village, "outages/1/steps/4", "'at': '2025-05-01T15:00'").statusCode(201);
        post(village, "outages/1/steps/5", "'at': '2025-05-01T15:30'")
                .statusCode(409)
                .body("detail", containsString("earth at P7"));
        post(village, "outages/1/restorations", "'node': 'A'").statusCode(409);
        post(village, "outages/1/withdrawal", "'reason': 'x'").statusCode(409);
        put(village, "outages/1/extent", "'start': '2025-05-01T13:05', 'end': '2025-05-01T15:30'")
                .statusCode(409);
        post(village, "outages/1/earths", "'place': 'P7', 'on': false, 'at': '2025-05-01T15:20'")
                .statusCode(201);
        post(village, "outages/1/steps/6", "'at': '2025-05-01T15:30'").body("status", equalTo("over"));
        reliability("2025-05", "2025-05")
                .body("planned.saidiMinutes", equalTo(145f))
                .body("saidiMinutes", equalTo(0f));
    }

    @Test
    void aTechnicianWorksThroughAScheduledOutageOnAPhone() {
        try (Visitor visitor = Visitor.as(TECHNICIAN, village, Visitor.PHONE)) {
            visitor.menu("Outages and complaints")
                    .press("Schedule an outage")
                    .fill("Switch off", "2098-01-05T13:00")
                    .fill("Switch on", "2098-01-05T12:00")
                    .choose("Who is off", "A")
                    .fill("What the work", "Tree cutting")
                    .press("Save")
                    .sees("must come after the start");
            assertThat(visitor.field("What the work").inputValue()).isEqualTo("Tree cutting");
            visitor.fill("Switch on", "2098-01-05T15:30")
                    .press("Save")
                    .sees("4 customers")
                    .press("Give notice")
                    .sees("Notice given");
            assertThat(Printout.of("outage-notice", visitor.download("Print the notice"))
                            .picture()
                            .text())
                    .contains("5 Jan 2098, 13:00", "House 5");
            visitor.press("Change the steps")
                    .check("outage-steps")
                    .press("Save")
                    .sees("Saved");
            for (int step = 1; step <= 3; step++) {
                visitor.sees("Next is step " + step).press("Mark this step done");
            }
            visitor.sees("An earth is on at A")
                    .check("outage-earthed")
                    .press("Supply is back")
                    .press("Mark it live")
                    .sees("earth at A is still on");
            visitor.open("outages/1");
            for (int step = 4; step <= 6; step++) {
                visitor.sees("Next is step " + step).press("Mark this step done");
            }
            visitor.sees("Lasted")
                    .press("Write up")
                    .fill("Load just before", "7,5")
                    .press("Save")
                    .sees("7.5");
            assertThat(Printout.of("outage", visitor.download("Print the record"))
                            .picture()
                            .text())
                    .contains("Tree cutting", "Switch on");
            visitor.open("outages")
                    .check("outages")
                    .press("Reliability figures")
                    .sees("SAIDI")
                    .check("reliability");
            visitor.open("outages").press("Monthly operations report").sees("The plant");
            assertThat(visitor.text()).doesNotContain("USD");
        }
    }

    @Test
    void theOperationsReportIsAPdfAndPartOfTheAuditPack() {
        outage("2025-01-10T18:00", "2025-01-10T20:25", "'planned': false, 'node': 'C', 'cause': 'trees'");
        post(village, "plant-log/hours", "'hours': [{'at': '2025-01-10T06:00', 'values': {'kw': 8, 'bearing_c': 62}}]");
        for (String path : List.of("reports/operations/pdf", "reports/audit-pack")) {
            byte[] pdf = village.api().get(path + "?from=2025-01&to=2025-01").asByteArray();
            assertThat(Printout.of("operations", pdf).text())
                    .contains("2 h 25 min", "Trees or branches 1 58.0 0.40 145", "62 is above the normal 50");
        }
    }

    private ValidatableResponse outage(String start, String end, String rest) {
        return post(village, "outages", "'start': '%s', 'end': '%s', %s".formatted(start, end, rest));
    }

    private ValidatableResponse plan(String... steps) {
        return put(
                village,
                "outages/1/steps",
                Arrays.stream(steps)
                        .map(step -> "{'action': '%s', 'plannedAt': '2098-01-05T08:00'}"
                                .formatted(step.replace(":", "', 'place': '")))
                        .collect(Collectors.joining(", ", "'steps': [", "]")));
    }

    private ValidatableResponse reliability(String from, String to) {
        return village.api()
                .get("reports/reliability?from=" + from + "&to=" + to)
                .then()
                .statusCode(200);
    }
}
