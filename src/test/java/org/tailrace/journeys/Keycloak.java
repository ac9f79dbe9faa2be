package org.tailrace.journeys;

import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.tailrace.testing.Program;
import org.tailrace.testing.Village;

/** The real Keycloak on loopback, with the realm that {@code deploy/} ships. */
final class Keycloak implements AutoCloseable {
    static final String SECRET = "a-client-secret-for-this-test-alone";
    private static final String ADMIN = "test-admin";

    private final Path home = Path.of("target", "keycloak-" + System.getProperty("keycloak.version"))
            .toAbsolutePath();
    private final int port = Program.freePort();
    private final Process process;

    Keycloak(String tailraceAddress) throws Exception {
        Files.copy(
                Path.of("deploy/tailrace-realm.json"),
                Files.createDirectories(home.resolve("data/import")).resolve("tailrace-realm.json"),
                StandardCopyOption.REPLACE_EXISTING);
        Path log = Path.of("target/keycloak.log");
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        home.resolve("bin/kc.sh").toString(),
                        "start-dev",
                        "--db=dev-mem",
                        "--http-host=127.0.0.1",
                        "--http-port=" + port,
                        "--import-realm")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_OPTS_APPEND", "-XX:TieredStopAtLevel=1",
                        "KC_BOOTSTRAP_ADMIN_USERNAME", ADMIN,
                        "KC_BOOTSTRAP_ADMIN_PASSWORD", Village.PASSWORD,
                        "TAILRACE_URL", tailraceAddress,
                        "TAILRACE_OIDC_SECRET", SECRET));
        process = builder.start();
        long deadline = System.nanoTime() + Duration.ofMinutes(15).toNanos();
        while (!Files.readString(log).contains("Listening on")
                || http().get("/realms/tailrace").statusCode() != 200) {
            if (process.waitFor(1, TimeUnit.SECONDS) || System.nanoTime() > deadline) {
                close();
                throw new AssertionError("Keycloak did not start:\n" + Files.readString(log));
            }
        }
    }

    String realm() {
        return "http://127.0.0.1:" + port + "/realms/tailrace";
    }

    /** Adds a group below one that is there already. */
    void addGroup(String parent, String name) {
        admin().body(Map.of("name", name))
                .post("groups/" + groupId(parent) + "/children")
                .then()
                .statusCode(201);
    }

    void addPerson(String username, String... groups) {
        admin().body(Map.of(
                        "username",
                        username,
                        "firstName",
                        username,
                        "lastName",
                        "Keo",
                        "email",
                        username + "@example.org",
                        "enabled",
                        true,
                        "groups",
                        groups,
                        "credentials",
                        List.of(Map.of("type", "password", "value", Village.PASSWORD))))
                .post("users")
                .then()
                .statusCode(201);
    }

    void removeFromGroup(String username, String group) {
        String id = admin().get("users?exact=true&username=" + username).path("[0].id");
        admin().delete("users/" + id + "/groups/" + groupId(group)).then().statusCode(204);
    }

    /** A client that trades a password for tokens, with Tailrace's groups and with an audience of the test's choice. */
    void addScript(String client, String audience, int tokenSeconds) {
        admin().body(Map.of(
                        "clientId",
                        client,
                        "publicClient",
                        true,
                        "directAccessGrantsEnabled",
                        true,
                        "attributes",
                        Map.of("access.token.lifespan", String.valueOf(tokenSeconds)),
                        "protocolMappers",
                        List.of(
                                mapper(
                                        "oidc-group-membership-mapper",
                                        Map.of("claim.name", "groups", "full.path", "true")),
                                mapper("oidc-audience-mapper", Map.of("included.custom.audience", audience)))))
                .post("clients")
                .then()
                .statusCode(201);
    }

    Response tokens(String client, String username) {
        return tokens("tailrace", client, username);
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
        process.onExit().join();
    }

    private static Map<String, Object> mapper(String kind, Map<String, String> settings) {
        Map<String, String> config = new HashMap<>(settings);
        config.putAll(Map.of("access.token.claim", "true", "id.token.claim", "true"));
        return Map.of("name", kind, "protocol", "openid-connect", "protocolMapper", kind, "config", config);
    }

    private String groupId(String path) {
        return admin().get("group-by-path" + path).path("id");
    }

    private Response tokens(String realm, String client, String username) {
        return http().formParams(Map.of(
                        "grant_type",
                        "password",
                        "scope",
                        "openid",
                        "client_id",
                        client,
                        "username",
                        username,
                        "password",
                        Village.PASSWORD))
                .post("/realms/" + realm + "/protocol/openid-connect/token")
                .then()
                .statusCode(200)
                .extract()
                .response();
    }

    private RequestSpecification admin() {
        return http().header(
                        "Authorization",
                        "Bearer " + tokens("master", "admin-cli", ADMIN).path("access_token"))
                .contentType(ContentType.JSON)
                .basePath("/admin/realms/tailrace");
    }

    private RequestSpecification http() {
        return RestAssured.given().baseUri("http://127.0.0.1").port(port);
    }
}
