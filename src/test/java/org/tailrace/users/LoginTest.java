package org.tailrace.users;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Errands;
import org.tailrace.testing.PageClient;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.TestDatabase;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;

@QuarkusTest
class LoginTest extends ServerTest {
    private static final Instant NOON = Instant.parse("2090-03-01T12:00:00Z");

    @Inject
    Logins logins;

    @Inject
    Errands errands;

    @Test
    void aFormWithoutOurTokenOrFromAnotherSiteIsRefused() {
        Village village = villages.create();
        PageClient manager = PageClient.loggedIn(village.user(MANAGER), Village.PASSWORD);
        String settings = "/s/" + village.code() + "/settings";

        for (RequestSpecification forged : List.of(
                manager.request(),
                manager.request().formParam("_csrf", "guess"),
                manager.request().formParam("_csrf", "token").header("Sec-Fetch-Site", "cross-site"))) {
            forged.formParam("name", "Forged").post(settings).then().statusCode(403);
        }
        assertThat(village.scheme().name()).isEqualTo("Nam Sai Hydro");
        manager.post(settings, Map.of("name", "Renamed")).then().statusCode(303);
        assertThat(village.scheme().name()).isEqualTo("Renamed");
        manager.get("/api/v1/schemes").then().statusCode(401);
    }

    @Test
    void twelveGuessesAtOnceGetFiveTriesWhetherOrNotTheNameExists() {
        String clerk = villages.create().user(CLERK);
        for (String name : List.of(clerk, "nobody." + clerk)) {
            List<Integer> statuses = Together.run(
                    12, guess -> new PageClient().logIn(name, "guess " + guess).statusCode());

            assertThat(statuses).filteredOn(status -> status == 422).hasSize(5);
            assertThat(statuses).filteredOn(status -> status == 429).hasSize(7);
        }
        new PageClient()
                .logIn(clerk.toUpperCase(Locale.ROOT), Village.PASSWORD)
                .then()
                .statusCode(429);
    }

    @Test
    void theWaitDoublesAndAClockThatWentBackDoesNotLengthenIt() {
        String clerk = villages.create().user(CLERK);
        for (int i = 0; i < 5; i++) {
            assertRefused("users.login.wrong", () -> logInAt(NOON, clerk, "wrong"));
        }
        assertRefused("users.login.wait", () -> logInAt(NOON.plusSeconds(59), clerk, Village.PASSWORD));
        assertRefused("users.login.wrong", () -> logInAt(NOON.plusSeconds(60), clerk, "wrong"));

        Instant flatBattery = Instant.parse("2010-01-01T00:00:00Z");
        assertThat(assertRefused("users.login.wait", () -> logInAt(flatBattery, clerk, Village.PASSWORD))
                        .text()
                        .values())
                .containsExactly(2L);
        assertThat(logInAt(flatBattery.plusSeconds(120), clerk, Village.PASSWORD))
                .isNotEmpty();
    }

    @Test
    void aSessionLastsAWorkingDayWhicheverWayTheClockGoes() {
        String token = logInAt(NOON, villages.create().user(CLERK), Village.PASSWORD);

        assertThat(at(NOON.plus(Duration.ofHours(13)), () -> logins.find(token)))
                .isPresent();
        assertThat(at(NOON.plus(Duration.ofHours(15)), () -> logins.find(token)))
                .isEmpty();
        assertThat(at(NOON.minus(Duration.ofDays(400)), () -> logins.find(token)))
                .isEmpty();
    }

    @Test
    void everyLetterOfALongLaoPasswordCounts() {
        // 10 letters of 3 bytes, three times: 90 bytes before the part that differs.
        String start = "ນ້ຳຕົກໃຫຍ່".repeat(3);
        String name = "lao." + villages.create().code();
        Village.rootApi()
                .body(Map.of("username", name, "fullName", "ນ້ອຍ", "password", " " + start + " ກ "))
                .post("users")
                .then()
                .statusCode(201);

        new PageClient().logIn(name, start + " ຂ").then().statusCode(422);
        new PageClient().logIn(name, start + "ກ").then().statusCode(422);
        new PageClient().logIn(name, start + " ກ").then().statusCode(303);
        new PageClient().logIn(name, " " + start + " ກ ").then().statusCode(303);
    }

    @Test
    void changingYourPasswordEndsYourOtherSessions() {
        String clerk = villages.create().user(CLERK);
        PageClient laptop = PageClient.loggedIn(clerk, Village.PASSWORD);
        PageClient phone = PageClient.loggedIn(clerk, Village.PASSWORD);

        laptop.post("/account", change("not my password", "a new long phrase"))
                .then()
                .statusCode(422);
        laptop.post("/account", change(Village.PASSWORD, "short")).then().statusCode(422);
        laptop.post("/account/new-password", change("", "a new long phrase"))
                .then()
                .statusCode(409);
        laptop.post("/account", change(Village.PASSWORD, "a new long phrase"))
                .then()
                .statusCode(303);

        laptop.get("/account").then().statusCode(200);
        assertThat(phone.get("/account").header("Location")).startsWith("/login");
        phone.logIn(clerk, Village.PASSWORD).then().statusCode(422);
        phone.logIn(clerk, "a new long phrase").then().statusCode(303);
    }

    @Test
    void aOneTimePasswordOpensNothingUntilItIsReplaced() {
        Village village = villages.create();
        String manager = village.user(MANAGER);
        String home = "/s/" + village.code();
        PageClient before = PageClient.loggedIn(manager, Village.PASSWORD);

        String oneTime =
                Village.rootApi().post("users/" + manager + "/reset-password").path("oneTimePassword");

        assertThat(before.get(home).header("Location")).startsWith("/login");
        PageClient after = PageClient.loggedIn(manager, oneTime);
        assertThat(after.post(home + "/settings", Map.of("name", "Changed")).header("Location"))
                .isEqualTo("/account/new-password");
        assertThat(village.scheme().name()).isEqualTo("Nam Sai Hydro");
        after.post("/account/new-password", change("", oneTime)).then().statusCode(422);
        after.post("/account/new-password", change("", "my very own words"))
                .then()
                .statusCode(303);
        after.get(home).then().statusCode(200);
        assertThat(village.api()
                        .get("audit-trail?subject=user:" + manager)
                        .jsonPath()
                        .getList("items.action"))
                .containsExactly("users.audit.reset", "users.audit.roles");
    }

    @Test
    void aDisabledPersonIsLoggedOutAndStaysOut() {
        String clerk = villages.create().user(CLERK);
        PageClient client = PageClient.loggedIn(clerk, Village.PASSWORD);

        Village.rootApi()
                .body(Map.of("disabled", true))
                .patch("users/" + clerk)
                .then()
                .statusCode(200);

        assertThat(client.get("/account").header("Location")).startsWith("/login");
        client.logIn(clerk, Village.PASSWORD).then().statusCode(422);
    }

    @Test
    void theTerminalLetsALockedOutPersonBackIn() throws SQLException {
        String manager = villages.create().user(MANAGER);
        Together.run(6, guess -> new PageClient().logIn(manager, "forgotten"));

        try (Connection connection = TestDatabase.asSuperuser()) {
            assertThat(PasswordRescue.reset(connection, "no-such-person")).isEmpty();
            String oneTime = PasswordRescue.reset(connection, manager).orElseThrow();
            assertThat(PageClient.loggedIn(manager, oneTime).get("/").header("Location"))
                    .isEqualTo("/account/new-password");
        }
        assertThat(Village.rootApi()
                        .get("users/" + manager + "/logins")
                        .jsonPath()
                        .getList("items.event", String.class))
                .startsWith("logged_in", "reset_at_terminal", "refused");
    }

    @Test
    void aFormMayHaveAThousandFieldsOfSixteenKilobytes() {
        Village village = villages.create();
        PageClient manager = PageClient.loggedIn(village.user(MANAGER), Village.PASSWORD);
        String settings = "/s/" + village.code() + "/settings";
        Map<String, String> fields = new HashMap<>(Map.of("name", "Within", "spare", "x".repeat(16_000)));
        IntStream.range(0, 990).forEach(field -> fields.put("f" + field, "1"));
        manager.post(settings, fields).then().statusCode(303);

        assertThat(manager.post(settings, Map.of("name", "Too long", "spare", "x".repeat(17_000)))
                        .statusCode())
                .isEqualTo(413);
        fields.put("name", "Too many");
        IntStream.range(990, 1_010).forEach(field -> fields.put("f" + field, "1"));
        assertThat(manager.post(settings, fields).statusCode()).isEqualTo(413);
        assertThat(village.scheme().name()).isEqualTo("Within");
    }

    private static Map<String, String> change(String current, String password) {
        return Map.of("current", current, "password", password, "again", password);
    }

    private String logInAt(Instant time, String username, String password) {
        return at(time, () -> logins.logIn(username, password));
    }

    private <T> T at(Instant time, Supplier<T> work) {
        return errands.run(Actor.withEveryRole("key:test"), null, Clock.fixed(time, ZoneOffset.UTC), work);
    }
}
