package org.tailrace.users;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.access.Scheme;
import org.tailrace.testing.EmptyInstallation;
import org.tailrace.testing.PageClient;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class FirstSetupTest extends ServerTest {
    @Test
    void anEmptyInstallationLeadsFromAdminToSchemeToTariff() throws SQLException {
        EmptyInstallation.during(() -> {
            try (Visitor noy = Visitor.anonymous(Visitor.PHONE)) {
                noy.open("/")
                        .fill("Full name", "Noy Keo")
                        .fill("Username", "Noy")
                        .fill("Password", "river stone rice")
                        .fill("The same password", "river stone mice")
                        .press("Make my account")
                        .sees("The two passwords are not the same")
                        .check("setup-admin")
                        .fill("Password", "river stone rice")
                        .fill("The same password", "river stone rice")
                        .press("Make my account")
                        .fill("Name of the scheme", "Nậm Sài Hydro")
                        .choose("Currency", "LAK")
                        .choose("Decimals", "None, like 1,250")
                        .fill("Smallest coin", "500")
                        .choose("Time zone", "Laos: Vientiane")
                        .check("setup-scheme")
                        .press("Save and go on")
                        .sees("A second person must approve it");
                assertThat(noy.page().url()).endsWith("/s/nam-sai-hydro/tariffs/new");

                noy.open("/")
                        .check("home")
                        .press("Nobody can approve your requests yet")
                        .press("I work alone")
                        .fill("Reason", "I am the only one")
                        .press("Turn it off")
                        .sees("Off: risky steps take effect at once");
            }
            Scheme scheme = villages.named("nam-sai-hydro").scheme();
            assertThat(scheme.rounding()).isEqualTo(new Rounding(0, decimal("500")));
            assertThat(scheme.timeZone().getId()).isEqualTo("Asia/Vientiane");
            assertThat(new PageClient().get("/setup").header("Location")).isEqualTo("/");
            assertThat(setUp("late")).isEqualTo(409);
        });
    }

    @Test
    void ofSeveralAtOnceOneBecomesAdminAndManagesTheSchemesAlreadyThere() throws SQLException {
        EmptyInstallation.during(() -> {
            Village village = villages.create();

            assertThat(Together.run(4, copy -> setUp("first" + copy))).containsExactlyInAnyOrder(303, 409, 409, 409);

            String admin = Village.rootApi().get("users").path("items[0].username");
            assertThat(village.api().get("people").jsonPath().getList("items.roles"))
                    .containsExactly(List.of("manager"));
            assertThat(PageClient.loggedIn(admin, Village.PASSWORD).get("/").header("Location"))
                    .isEqualTo("/s/" + village.code());
        });
    }

    @Test
    void setUpIsRefusedUnderAnotherNameOrThroughAProxy() throws SQLException {
        EmptyInstallation.during(() -> {
            Map.of("Host", "elsewhere.example", "X-Forwarded-For", "192.0.2.7").forEach((header, value) -> {
                new PageClient()
                        .request()
                        .header(header, value)
                        .get("/setup")
                        .then()
                        .statusCode(403);
                new PageClient()
                        .request()
                        .header(header, value)
                        .formParam("_csrf", "token")
                        .formParams(fields("intruder"))
                        .post("/setup")
                        .then()
                        .statusCode(403);
            });
            assertThat(new PageClient().get("/").header("Location")).isEqualTo("/setup");
        });
    }

    @Test
    void onlyThisComputerCountsAsThisComputer() {
        assertThat(ThisComputer.isBothEnds("127.0.0.1", "127.0.0.1", "localhost"))
                .isTrue();
        assertThat(ThisComputer.isBothEnds("0:0:0:0:0:0:0:1", "0:0:0:0:0:0:0:1", "[::1]"))
                .isTrue();
        assertThat(ThisComputer.isBothEnds("192.0.2.1", "192.0.2.1", "192.0.2.1"))
                .isTrue();
        assertThat(ThisComputer.isBothEnds("192.0.2.7", "192.0.2.1", "localhost"))
                .isFalse();
        assertThat(ThisComputer.isBothEnds("127.0.0.1", "127.0.0.1", "127.0.0.1.example"))
                .isFalse();
    }

    @Test
    void theLastAdminStaysEvenWhenTwoAreRemovedAtOnce() throws SQLException {
        EmptyInstallation.during(() -> {
            for (int admin = 0; admin < 2; admin++) {
                Village.rootApi()
                        .body(Map.of("username", "admin" + admin, "fullName", "Admin", "admin", true))
                        .post("users")
                        .then()
                        .statusCode(201);
            }
            assertThat(Together.run(
                            2,
                            admin -> Village.rootApi()
                                    .body(admin == 0 ? Map.of("disabled", true) : Map.of("admin", false))
                                    .patch("users/admin" + admin)
                                    .statusCode()))
                    .containsExactlyInAnyOrder(200, 409);
        });
    }

    private static int setUp(String username) {
        return new PageClient().post("/setup", fields(username)).statusCode();
    }

    private static Map<String, String> fields(String username) {
        return Map.of(
                "username", username, "fullName", "First", "password", Village.PASSWORD, "again", Village.PASSWORD);
    }
}
