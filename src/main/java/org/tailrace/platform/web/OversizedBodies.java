package org.tailrace.platform.web;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.tabular.FileLimits;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** Answers a request that declares too large a body. Quarkus would refuse it too, but without a word of why. */
@Singleton
class OversizedBodies {
    /** Many clients read no answer until they have sent everything, so the body is let run off for a while. */
    private static final long PATIENCE_MILLIS = 30_000;

    private final long mostBytes;
    private final Messages messages;
    private final Json json;

    OversizedBodies(
            @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize limit,
            Messages messages,
            Json json) {
        this.mostBytes = limit.asLongValue();
        this.messages = messages;
        this.json = json;
    }

    void install(@Observes Router router) {
        router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1).handler(this::check);
    }

    private void check(RoutingContext request) {
        String length = request.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length == null || !length.matches("\\d{1,18}") || Long.parseLong(length) <= mostBytes) {
            request.next();
            return;
        }
        Text cause = FileLimits.tooManyBytes().text();
        String detail = messages.get(cause);
        Problem problem = new Problem("about:blank", "Request Entity Too Large", 413, detail, cause.key(), List.of());
        boolean isApi = Gate.isApi(request);
        request.response()
                .setStatusCode(problem.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, isApi ? "application/problem+json" : "text/plain;charset=UTF-8")
                .putHeader("Connection", "close")
                .end(isApi ? json.write(problem) : detail)
                .onComplete(sent -> request.request().resume());
        request.vertx()
                .setTimer(
                        PATIENCE_MILLIS, timer -> request.request().connection().close());
    }
}
