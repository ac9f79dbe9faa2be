package org.tailrace.users.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.testing.KeyHolder.with;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.KeyHolder;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.TestDatabase;
import org.tailrace.testing.Village;

@QuarkusTest
class ApiKeysTest extends ServerTest {
    @Inject
    KeyHolder holder;

    @Test
    void aKeyIsShownOnceAndStoredNowhere() throws SQLException {
        Village village = villages.create();
        Map<String, Object> wanted = Map.of("id", UUID.randomUUID(), "name", "Till", "roles", List.of("clerk"));

        String key = village.api()
                .body(wanted)
                .post("keys")
                .then()
                .statusCode(201)
                .extract()
                .path("key");
        String repeat = village.api()
                .body(wanted)
                .post("keys")
                .then()
                .statusCode(200)
                .extract()
                .asString();

        with(key, village).get("approvals").then().statusCode(200);
        with(key, village)
                .body(Map.of("name", "Renamed"))
                .put("settings")
                .then()
                .statusCode(403);
        assertThat(repeat + village.api().get("keys").asString()).doesNotContain(key);
        try (Connection connection = TestDatabase.asSuperuser();
                Statement statement = connection.createStatement();
                ResultSet stored = statement.executeQuery("""
                        select string_agg(line, ' ') from (select k::text as line from api_key k
                        union all select r::text from request r where result::text like '%Till%'
                        union all select e::text from audit_event e where subject = 'key:Till') lines""")) {
            assertThat(stored.next()).isTrue();
            assertThat(stored.getString(1)).contains("Till").doesNotContain(key.substring(key.length() - 64));
        }
    }

    @Test
    void aKeyReachesNothingInAnotherSchemeAndIsNoAdmin() {
        Village mine = villages.create();
        Village other = villages.create();
        String key = holder.keyOf(MANAGER, mine);
        String maker = mine.user(MANAGER);
        Village.rootApi().body(Map.of("admin", true)).patch("users/" + maker);
        Village.rootApi().body(Map.of("roles", List.of("manager"))).put("users/" + maker + "/roles/" + other.code());

        for (String route : List.of("people", "keys", "approvals", "audit-trail", "reports/trial-balance")) {
            with(key, mine).get(route).then().statusCode(200);
            with(key, other).get(route).then().statusCode(404);
        }
        with(key.replace("_" + mine.code() + "_", "_" + other.code() + "_"), other)
                .get("keys")
                .then()
                .statusCode(401);
        with(key).get("users").then().statusCode(403);
        assertThat(with(key).get("schemes").jsonPath().getList("items.code")).containsExactly(mine.code());
    }

    @Test
    void aKeyNeverHasMoreThanItsMakerHasNow() {
        Village village = villages.create();
        String clerk = holder.keyOf(CLERK, village);
        String manager = holder.keyOf(MANAGER, village);
        String till = make(manager, village, "Till", "clerk").path("key");

        make(clerk, village, "More", "manager").then().statusCode(403);
        make(till, village, "More", "manager").then().statusCode(403);
        make(manager, village, "Bootstrap", "clerk").then().statusCode(409);
        make(manager, village, "till", "clerk").then().statusCode(409);
        assertRefused("platform.access.forbidden", () -> holder.keyOf(COLLECTOR, village));

        Village.rootApi()
                .body(Map.of("roles", List.of("clerk")))
                .put("users/" + village.user(MANAGER) + "/roles/" + village.code());
        with(manager, village).get("keys").then().statusCode(401);
        with(till, village).get("keys").then().statusCode(200);
    }

    @Test
    void keysDieWhenTheirMakerIsDisabled() {
        Village village = villages.create();
        String parent = holder.keyOf(CLERK, village);
        String child = make(parent, village, "Child", "clerk").path("key");

        Village.rootApi().body(Map.of("disabled", true)).patch("users/" + village.user(CLERK));

        with(parent, village).get("keys").then().statusCode(401);
        with(child, village).get("keys").then().statusCode(401);
    }

    @Test
    void revokingAKeyRevokesThoseItMadeAndNoOthers() {
        Village village = villages.create();
        String parent = holder.keyOf(CLERK, village);
        String child = make(parent, village, "Child", "clerk").path("key");
        String other = holder.keyOf(ACCOUNTANT, village);

        with(other, village).post("keys/1/revoke").then().statusCode(403);
        with(child, village).post("keys/1/revoke").then().statusCode(403);
        village.api().post("keys/1/revoke").then().statusCode(200);

        with(parent, village).get("keys").then().statusCode(401);
        with(child, village).get("keys").then().statusCode(401);
        assertThat(with(other, village).get("keys").jsonPath().getList("items.number"))
                .containsExactly(3);
        assertThat(village.api().get("audit-trail?subject=key:Child").jsonPath().getList("items.action"))
                .containsExactly("users.audit.keyRevoked", "users.audit.keyMade");
    }

    private static Response make(String key, Village village, String name, String role) {
        return with(key, village)
                .body(Map.of("name", name, "roles", List.of(role)))
                .post("keys");
    }
}
