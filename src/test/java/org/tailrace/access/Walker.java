package org.tailrace.access;

import io.restassured.RestAssured;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.tailrace.platform.access.Role;
import org.tailrace.testing.PageClient;
import org.tailrace.testing.Village;

/** Someone who asks for routes with nothing filled in: pages by their session, and the API by their key. */
record Walker(String session, String key) {
    static final Walker NOBODY = new Walker("", "");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** The key is made by the bootstrap key, since not every role may make its own. */
    static Walker as(Role role, Village village) {
        String session =
                new PageClient().logIn(village.user(role), Village.PASSWORD).cookie("tailrace_session");
        String key = village.api()
                .body(Map.of(
                        "name", "walk " + UUID.randomUUID().toString().substring(0, 8), "roles", List.of(role.name())))
                .post("keys")
                .then()
                .statusCode(201)
                .extract()
                .path("key");
        return new Walker(session, key);
    }

    HttpResponse<byte[]> ask(Route route, Map<String, String> values) {
        return ask(route.method(), route.path(values));
    }

    HttpResponse<byte[]> ask(String method, String path) {
        boolean isApi = path.startsWith("/api/");
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + RestAssured.port + path))
                .header("Cookie", "tailrace_csrf=token; tailrace_session=" + session)
                .header("Authorization", "Bearer " + key);
        if (!method.equals("GET")) {
            request.method(method, HttpRequest.BodyPublishers.ofString(isApi ? "{}" : "_csrf=token"))
                    .header("Content-Type", isApi ? "application/json" : "application/x-www-form-urlencoded");
        }
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
    }

    static String type(HttpResponse<byte[]> reply) {
        return reply.headers().firstValue("Content-Type").orElse("");
    }

    static String text(HttpResponse<byte[]> reply) {
        return new String(reply.body(), StandardCharsets.UTF_8);
    }
}
