package org.tailrace.platform.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.smallrye.openapi.runtime.OpenApiConstants;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** Serves the OpenAPI document just as the build wrote it. Quarkus would parse it again at every start, for a second or more. */
@Singleton
public class ApiDescriptionRoute {
    /** Call this before Quarkus starts: it then looks for the document where there is none. */
    public static void skipParsing() {
        OpenApiConstants.classLoader = ClassLoader.getPlatformClassLoader();
    }

    void install(@Observes Router router) {
        router.getWithRegex("/q/openapi(\\.(json|ya?ml))?")
                .order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1)
                .blockingHandler(ApiDescriptionRoute::send, false);
    }

    private static void send(RoutingContext request) {
        String format = wantsJson(request) ? "json" : "yaml";
        String name = OpenApiConstants.BASE_NAME + "." + format.toUpperCase(Locale.ROOT);
        try (InputStream document = ApiDescriptionRoute.class.getClassLoader().getResourceAsStream(name)) {
            request.response()
                    .putHeader("Content-Type", "application/" + format + ";charset=UTF-8")
                    .end(Buffer.buffer(requireNonNull(document, name).readAllBytes()));
        } catch (IOException e) {
            request.fail(e);
        }
    }

    private static boolean wantsJson(RoutingContext request) {
        return request.normalizedPath().endsWith(".json")
                || "json".equalsIgnoreCase(request.request().getParam("format"))
                || requireNonNullElse(request.request().getHeader("Accept"), "").contains("application/json");
    }
}
