package org.tailrace.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.testing.Launch;
import org.tailrace.testing.Program;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@Tag("slow")
class KeycloakIT {
    private static Keycloak keycloak;
    private static Program program;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        int port = Program.freePort();
        keycloak = new Keycloak("http://127.0.0.1:" + port);
        keycloak.addGroup("/schemes", "hill");
        keycloak.addGroup("/schemes/hill", "clerk");
        keycloak.addGroup("/schemes/hill", "auditor");
        keycloak.addScript("script", "tailrace", 300);
        keycloak.addPerson("noy", "/schemes/hill/clerk");
        Launch launch = Launch.CHECKOUT
                .withBootstrapKey()
                .with("TAILRACE_OIDC_URL", keycloak.realm())
                .with("TAILRACE_OIDC_CLIENT", "tailrace")
                .with("TAILRACE_OIDC_SECRET", Keycloak.SECRET);
        program = new Program(launch, port, "serve", folder.resolve("data"));
        BilledScheme.found(program, 2);
    }

    @AfterAll
    static void stop() {
        try (Keycloak first = keycloak;
                Program second = program) {
            // Each is closed if it started.
        }
    }

    private static String token(String client, String username) {
        return keycloak.tokens(client, username).path("access_token");
    }

    private static int payWith(String token) {
        return program.api(token)
                .body(Map.of("id", UUID.randomUUID(), "account", "A1", "amount", "1"))
                .post(BilledScheme.PATH + "payments")
                .statusCode();
    }

    private static Visitor logIn(Visitor visitor, String username) {
        visitor.press("Log in with");
        visitor.page().locator("#username").fill(username);
        visitor.page().locator("#password").fill(Village.PASSWORD);
        visitor.page().locator("#kc-login").click();
        visitor.page().waitForURL(url -> url.startsWith(program.address()));
        return visitor;
    }

    @Test
    void aClerkLogsInReachesThePageThatTheyWantedAndLogsOutOfBoth() {
        try (Visitor clerk = new Visitor(program.address(), Visitor.PHONE)) {
            logIn(clerk.open("/s/hill/customers").check("keycloak-login"), "noy")
                    .sees("Household 2");
            clerk.open("/account").sees("noy Keo", "Clerk").check("keycloak-account");
            assertThat(clerk.text()).doesNotContain("password");

            clerk.press("Log out").sees("Log in with");
            clerk.open("/s/hill/customers").press("Log in with");
            clerk.page().locator("#password").waitFor();
            assertThat(clerk.page().url()).startsWith(keycloak.realm());
        }
    }

    @Test
    void anAdminMakesASchemeButHasNoRoleInIt() {
        keycloak.addPerson("kham", "/admins");
        try (Visitor admin = new Visitor(program.address(), Visitor.DESKTOP)) {
            logIn(admin.open("/admin/new-scheme"), "kham")
                    .fill("Name of the scheme", "Vale")
                    .choose("Currency", "USD")
                    .choose("Time zone", "Laos: Vientiane")
                    .press("Save and go on")
                    .sees("/schemes/vale/manager");
        }
        assertThat(program.api(token("script", "kham"))
                        .get("schemes/vale/customers")
                        .statusCode())
                .isEqualTo(404);
    }

    @Test
    void rolesFollowTheGroupsAndShowInTheAuditTrail() {
        keycloak.addPerson("mai", "/schemes/hill/clerk", "/schemes/hill/auditor");
        assertThat(payWith(token("script", "mai"))).isEqualTo(201);

        keycloak.removeFromGroup("mai", "/schemes/hill/clerk");
        assertThat(payWith(token("script", "mai"))).isEqualTo(403);
        assertThat(program.api()
                        .get(BilledScheme.PATH + "audit-trail?subject=user:mai")
                        .jsonPath()
                        .getList("items.recordedBy"))
                .containsExactly("job:keycloak", "job:keycloak");

        program.api().body(Map.of("disabled", true)).patch("users/mai").then().statusCode(200);
        assertThat(payWith(token("script", "mai"))).isEqualTo(401);
    }

    @Test
    void onlyALiveAccessTokenForTailraceOpensTheApi() throws InterruptedException {
        keycloak.addScript("brief", "tailrace", 1);
        keycloak.addScript("other", "another-program", 300);
        String expiring = token("brief", "noy");
        String good = token("script", "noy");
        String foreign = token("other", "noy");

        assertThat(payWith(good)).isEqualTo(201);
        assertThat(payWith(foreign)).as("another audience").isEqualTo(401);
        assertThat(payWith(keycloak.tokens("script", "noy").path("id_token")))
                .as("an ID token")
                .isEqualTo(401);
        assertThat(payWith(good.substring(0, good.lastIndexOf('.')) + foreign.substring(foreign.lastIndexOf('.'))))
                .as("another token's signature")
                .isEqualTo(401);
        Thread.sleep(3_000);
        assertThat(payWith(expiring)).as("expired").isEqualTo(401);
    }

    @Test
    void localAccountsAreOff() {
        assertThat(BilledScheme.post(program, "users", "'username': 'local', 'fullName': 'Local'")
                        .then()
                        .statusCode(409)
                        .extract()
                        .asString())
                .contains("kept in Keycloak");
        try (Visitor stranger = new Visitor(program.address(), Visitor.PHONE)) {
            stranger.open("/setup").sees("Log in with");
        }
    }
}
