package org.tailrace.users;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.PageClient;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class LoginRecordsTest extends ServerTest {
    @Test
    void aSchemeSeesItsOwnPeoplesLoginsEvenAfterTheyLeave() {
        Village village = villages.create();
        Village neighbour = villages.create();
        String clerk = village.user(CLERK);
        new PageClient().logIn(clerk, "a guess");
        new PageClient().logIn("a password in the wrong box", "a guess");
        PageClient.loggedIn(clerk, Village.PASSWORD)
                .post(
                        "/account",
                        Map.of(
                                "current",
                                Village.PASSWORD,
                                "password",
                                "another long one",
                                "again",
                                "another long one"));
        Village.rootApi()
                .body(Map.of("roles", List.of()))
                .put("users/" + clerk + "/roles/" + village.code())
                .then()
                .statusCode(200);

        List<String> newestFirst = List.of("logged_in", "password_changed", "logged_in", "refused");
        assertThat(village.api().get("logins").jsonPath().getList("items.event", String.class))
                .isEqualTo(newestFirst);
        assertThat(Village.rootApi()
                        .get("users/" + clerk + "/logins")
                        .jsonPath()
                        .getList("items.event", String.class))
                .isEqualTo(newestFirst);
        assertThat(neighbour.api().get("logins").jsonPath().getList("items")).isEmpty();
    }

    @Test
    void anAuditorReadsThemAndAClerkDoesNot() {
        Village village = villages.create();
        PageClient clerk = PageClient.loggedIn(village.user(CLERK), Village.PASSWORD);
        clerk.get("/s/" + village.code() + "/logins").then().statusCode(403);
        clerk.get("/admin/people/" + village.user(CLERK) + "/logins").then().statusCode(403);
        try (Visitor auditor = Visitor.as(AUDITOR, village, Visitor.PHONE)) {
            auditor.open("people")
                    .press("Logins")
                    .sees(village.user(CLERK), "Logged in")
                    .check("logins");
        }
    }
}
