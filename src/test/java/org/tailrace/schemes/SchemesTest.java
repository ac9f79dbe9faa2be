package org.tailrace.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.MANAGER;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.platform.access.DateOrder;
import org.tailrace.platform.pages.Choice;
import org.tailrace.testing.PageClient;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.TestDatabase;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class SchemesTest extends ServerTest {
    @Test
    void theSameSchemeAgainIsARepeatEvenAfterItsSettingsChange() {
        Map<String, Object> wanted = scheme("repeat");
        assertThat(Together.run(
                        3,
                        copy -> Village.rootApi().body(wanted).post("schemes").statusCode()))
                .containsExactlyInAnyOrder(201, 200, 200);
        villages.named("repeat")
                .api()
                .body(Map.of("name", "Renamed"))
                .put("settings")
                .then()
                .statusCode(200);

        Village.rootApi().body(wanted).post("schemes").then().statusCode(200);
        wanted.put("currency", "USD");
        Village.rootApi().body(wanted).post("schemes").then().statusCode(409);
        JsonPath details = Village.rootApi().get("schemes/repeat").jsonPath();
        assertThat(details.getString("name")).isEqualTo("Renamed");
        assertThat(details.getInt("decimals")).isZero();
    }

    @Test
    void aBadFieldIsNamedAndNoSchemeIsMade() {
        Map.of(
                        "currency",
                        "shillings",
                        "timeZone",
                        "Uganda",
                        "booksStart",
                        "2025-13",
                        "name",
                        " ",
                        "smallestCoin",
                        "1.000")
                .forEach((field, value) -> {
                    Map<String, Object> wanted = scheme("bad");
                    wanted.put(field, value);
                    String named = Village.rootApi()
                            .body(wanted)
                            .post("schemes")
                            .then()
                            .statusCode(422)
                            .extract()
                            .path("errors[0].field");
                    assertThat(named).isEqualTo(field);
                });
        Village.rootApi().get("schemes/bad").then().statusCode(404);
    }

    @Test
    void aManagerChangesTheSettingsAndEachChangeIsRecorded() {
        Village village = villages.withFourEyes();
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.DESKTOP)) {
            manager.check("home")
                    .menu("Settings")
                    .fill("Address", "Ban Nam Sai")
                    .choose("Dates in your files", "Month first: 01/31/2025")
                    .fill("Smallest coin", "0.0005")
                    .press("Save")
                    .sees("at most 2 decimals")
                    .fill("Smallest coin", "0.05")
                    .press("Save")
                    .sees("Saved.")
                    .check("settings");
        }
        assertThat(village.scheme().address()).isEqualTo("Ban Nam Sai");
        assertThat(village.scheme().dateOrder()).isEqualTo(DateOrder.MDY);
        assertThat(village.api().get("audit-trail?limit=1").<String>path("items[0].description"))
                .isEqualTo("Smallest coin or note in use: changed from \"0.01\" to \"0.05\"");
    }

    @Test
    void theAuditTrailIsPagedAndShowsTampering() throws SQLException {
        Village village = villages.create();
        PageClient auditor = PageClient.loggedIn(village.user(AUDITOR), Village.PASSWORD);
        village.user(CLERK);
        JsonPath newest = village.api().get("audit-trail?limit=2").jsonPath();
        assertThat(newest.getList("items.number")).containsExactly(3, 2);
        assertThat(village.api()
                        .get("audit-trail?after=" + newest.getString("next"))
                        .jsonPath()
                        .getList("items.number"))
                .containsExactly(1);
        assertThat(village.api().get("audit-trail/check").<Boolean>path("ok")).isTrue();

        try (Connection connection = TestDatabase.asSuperuser();
                Statement statement = connection.createStatement()) {
            statement.execute("set session_replication_role = replica");
            statement.execute("update audit_event set details = '{}' where number = 2 and scheme_id = "
                    + village.scheme().id());
        }

        assertThat(village.api().get("audit-trail/check").<Integer>path("firstBroken"))
                .isEqualTo(2);
        assertThat(auditor.get("/s/" + village.code() + "/audit-trail").asString())
                .contains("Record 2 is missing, or was changed", "This record cannot be read");
    }

    @Test
    void theListsHoldPlacesByTheirPresentNames() {
        assertThat(WorldChoices.timeZones())
                .contains(
                        new Choice("Asia/Kathmandu", "Nepal: Kathmandu"),
                        new Choice("Africa/Kampala", "Uganda: Kampala"));
        assertThat(WorldChoices.currencies())
                .extracting(Choice::value)
                .contains("LAK", "KHR", "NPR")
                .doesNotContain("DEM");
    }

    private static Map<String, Object> scheme(String code) {
        return new HashMap<>(Map.of(
                "code",
                code,
                "name",
                "Kisiizi",
                "currency",
                "UGX",
                "timeZone",
                "Africa/Kampala",
                "booksStart",
                "2025-01"));
    }
}
