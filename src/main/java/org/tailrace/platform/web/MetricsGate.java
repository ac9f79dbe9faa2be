package org.tailrace.platform.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.tailrace.platform.Secrets;

/** Shows the metrics only to whoever has {@code TAILRACE_METRICS_KEY}. Without that variable, to nobody. */
@Singleton
class MetricsGate {
    void install(@Observes Router router, @ConfigProperty(name = "tailrace.metrics.key") Optional<String> key) {
        router.route("/q/metrics*")
                .order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1)
                .handler(request -> {
                    String given = requireNonNullElse(request.request().getHeader("Authorization"), "");
                    if (key.filter(known -> Secrets.same("Bearer " + known, given))
                            .isPresent()) {
                        request.next();
                    } else {
                        request.response()
                                .setStatusCode(401)
                                .putHeader("WWW-Authenticate", "Bearer")
                                .end();
                    }
                });
    }
}
