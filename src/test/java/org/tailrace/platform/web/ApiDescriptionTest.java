package org.tailrace.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.ServerTest;

@QuarkusTest
class ApiDescriptionTest extends ServerTest {
    @Test
    void everyRouteIsDescribedAndNoPageIs() {
        JsonNode api = RestAssured.get("/q/openapi?format=json")
                .then()
                .statusCode(200)
                .extract()
                .as(JsonNode.class);

        assertThat(api.get("paths").fieldNames())
                .toIterable()
                .contains("/api/v1/schemes", "/api/v1/schemes/{code}/keys", "/api/v1/users/{username}")
                .allMatch(path -> path.startsWith("/api/v1/"));
        for (var route : api.get("paths").properties()) {
            for (var operation : route.getValue().properties()) {
                if (!operation.getKey().equals("parameters")) {
                    String name = operation.getKey() + " " + route.getKey();
                    assertThat(operation.getValue().path("summary").asText())
                            .as(name)
                            .isNotBlank();
                    assertThat(operation.getValue().path("responses").has("default"))
                            .as(name)
                            .isTrue();
                }
            }
        }
        assertThat(api.findValuesAsText("$ref"))
                .allSatisfy(
                        reference -> assertThat(api.at(reference.substring(1)).isObject())
                                .as(reference)
                                .isTrue());
        assertThat(api.at("/components/securitySchemes/key/scheme").asText()).isEqualTo("bearer");
    }

    @Test
    void itIsYamlUnlessJsonIsAskedFor() {
        assertThat(RestAssured.get("/q/openapi").asString()).startsWith("---").contains("/api/v1/schemes:");
        assertThat(RestAssured.given()
                        .accept("application/json")
                        .get("/q/openapi")
                        .asString())
                .startsWith("{");
    }

    @Test
    void readinessNeedsNoKeyAndTheApiDoes() {
        RestAssured.get("/q/health/ready").then().statusCode(200);
        RestAssured.get("/api/v1/schemes")
                .then()
                .statusCode(401)
                .contentType("application/problem+json")
                .header("WWW-Authenticate", "Bearer");
    }
}
