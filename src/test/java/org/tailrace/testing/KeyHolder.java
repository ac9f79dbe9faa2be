package org.tailrace.testing;

import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.platform.access.Role;
import org.tailrace.users.keys.ApiKeys;
import org.tailrace.users.keys.NewApiKey;

/** Makes API keys as a person would, and calls the API with them. */
@Singleton
public class KeyHolder {
    @Inject
    ApiKeys keys;

    /** A key of the person with this role, with that role. */
    public String keyOf(Role role, Village village) {
        village.user(role);
        return village.as(role)
                .call(() -> keys.make(new NewApiKey(null, role + " script", List.of(role))))
                .result()
                .key();
    }

    public static RequestSpecification with(String key, Village village) {
        return with(key).basePath("/api/v1/schemes/" + village.code());
    }

    public static RequestSpecification with(String key) {
        return RestAssured.given()
                .header("Authorization", "Bearer " + key)
                .contentType(ContentType.JSON)
                .basePath("/api/v1");
    }
}
