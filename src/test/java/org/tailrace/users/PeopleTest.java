package org.tailrace.users;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.MANAGER;

import io.quarkus.test.junit.QuarkusTest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.PageClient;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class PeopleTest extends ServerTest {
    @Test
    void anAdminAddsAPersonWhoThenChoosesTheirOwnPassword() {
        Village village = villages.create();
        Village.rootApi()
                .body(Map.of("admin", true))
                .patch("users/" + village.user(MANAGER))
                .then()
                .statusCode(200);
        String kham = "kham." + village.code();
        try (Visitor visitor = Visitor.as(MANAGER, village, Visitor.DESKTOP)) {
            String oneTime = visitor.menu("People")
                    .press("Add a person")
                    .fill("Full name", "Kham Vong")
                    .fill("Username", kham)
                    .tick("Clerk")
                    .check("person-new")
                    .press("Add a person")
                    .check("person-one-time")
                    .page()
                    .locator("#secret")
                    .innerText();
            visitor.press("I have written it down").sees("All accounts");
            visitor.open("people")
                    .press("Kham Vong")
                    .check("person")
                    .press("Clerk")
                    .tick("Accountant")
                    .press("Save")
                    .sees("Clerk, Accountant")
                    .press("Disable account")
                    .press("Enable account")
                    .open("/schemes")
                    .sees("Add a scheme")
                    .press("Log out")
                    .logIn(kham, oneTime)
                    .fill("New password", "buffalo in the rain")
                    .fill("The same password", "buffalo in the rain")
                    .press("Save")
                    .sees("Your password is changed")
                    .menu("API keys")
                    .fill("Name", "Accounts laptop")
                    .tick("Accountant")
                    .press("Make a key")
                    .sees("tailrace_" + village.code() + "_")
                    .press("Back to the keys")
                    .check("keys")
                    .press("Revoke")
                    .sees("no longer works")
                    .menu("Audit trail")
                    .sees("every record matches its seal", "to: Clerk, Accountant", "Revoked the API key")
                    .check("audit-trail")
                    .menu("My account")
                    .check("my-account");
        }
    }

    @Test
    void addingAPersonAgainChangesNothingAndAnotherByThatNameIsRefused() {
        Village village = villages.create();
        Map<String, Object> person = new HashMap<>(Map.of(
                "username",
                "dara." + village.code(),
                "fullName",
                "Dara",
                "scheme",
                village.code(),
                "roles",
                List.of("clerk")));

        String oneTime = Village.rootApi()
                .body(person)
                .post("users")
                .then()
                .statusCode(201)
                .extract()
                .path("oneTimePassword");
        String again = Village.rootApi()
                .body(person)
                .post("users")
                .then()
                .statusCode(200)
                .extract()
                .path("oneTimePassword");
        person.put("fullName", "Another Dara");
        Village.rootApi().body(person).post("users").then().statusCode(409);
        person.put("username", "no spaces");
        Village.rootApi().body(person).post("users").then().statusCode(422);

        assertThat(again).isNull();
        PageClient.loggedIn("dara." + village.code(), oneTime);
    }

    @Test
    void aManagerIsNoAdminAndReachesNothingInAnotherScheme() {
        Village mine = villages.create();
        String other = villages.create().code();
        String name = mine.user(MANAGER);
        PageClient manager = PageClient.loggedIn(name, Village.PASSWORD);

        for (String page : List.of("", "/settings", "/people", "/keys", "/approvals", "/audit-trail")) {
            manager.get("/s/" + mine.code() + page).then().statusCode(200);
            manager.get("/s/" + other + page).then().statusCode(404);
        }
        manager.post("/s/" + other + "/settings", Map.of("name", "Mine now"))
                .then()
                .statusCode(404);
        for (String page : List.of("people", "people/" + name, "new-person", "new-scheme")) {
            manager.get("/admin/" + page).then().statusCode(403);
        }
        manager.post("/admin/people/" + name, Map.of("admin", "true")).then().statusCode(403);
        manager.post("/admin/people/" + name + "/roles/" + other, Map.of("roles", "manager"))
                .then()
                .statusCode(403);
        assertThat(manager.get("/schemes").asString()).doesNotContain("/s/" + other + "\"");
    }

    @Test
    void someoneWithTwoSchemesChoosesBetweenThem() {
        String clerk = villages.create().user(CLERK);
        String second = villages.create().code();
        Village.rootApi()
                .body(Map.of("roles", List.of("auditor")))
                .put("users/" + clerk + "/roles/" + second)
                .then()
                .statusCode(200);
        PageClient client = PageClient.loggedIn(clerk, Village.PASSWORD);

        assertThat(client.get("/").header("Location")).isEqualTo("/schemes");
        assertThat(client.get("/schemes").asString()).contains("/s/" + second + "\"", "Auditor", "Clerk");
        client.get("/s/" + second + "/settings").then().statusCode(200);
    }
}
