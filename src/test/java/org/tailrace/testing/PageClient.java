package org.tailrace.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.HashMap;
import java.util.Map;

/** Pages over plain HTTP, with cookies and the forgery token. It follows no redirect. */
public final class PageClient {
    private final Map<String, String> cookies = new HashMap<>(Map.of("tailrace_csrf", "token"));

    public static PageClient loggedIn(String username, String password) {
        PageClient client = new PageClient();
        assertThat(client.logIn(username, password).statusCode())
                .as("logging in")
                .isEqualTo(303);
        return client;
    }

    public Response logIn(String username, String password) {
        return post("/login", Map.of("username", username, "password", password));
    }

    public Response get(String path) {
        return request().get(path);
    }

    public Response post(String path, Map<String, ?> fields) {
        Response response =
                request().formParam("_csrf", "token").formParams(fields).post(path);
        cookies.putAll(response.cookies());
        return response;
    }

    /** With the cookies, but no token in the form. */
    public RequestSpecification request() {
        return RestAssured.given()
                .redirects()
                .follow(false)
                .cookies(cookies)
                .contentType("application/x-www-form-urlencoded; charset=UTF-8");
    }
}
