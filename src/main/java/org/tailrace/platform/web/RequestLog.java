package org.tailrace.platform.web;

import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.time.Duration;
import java.util.Map;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.SimpleResourceInfo;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;

/** Times and logs each request by the method that served it. Its address is never kept, since some hold a secret. */
class RequestLog {
    private static final Logger LOG = Logger.getLogger("org.tailrace.requests");
    private static final String BEGUN = "begunAtNanos";

    private final MeterRegistry metrics;
    private final Caller caller;

    RequestLog(MeterRegistry metrics, Caller caller) {
        this.metrics = metrics;
        this.caller = caller;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION - 1)
    void begin(RoutingContext request) {
        request.put(BEGUN, System.nanoTime());
    }

    @ServerResponseFilter
    void end(RoutingContext request, ContainerResponseContext response, SimpleResourceInfo resource) {
        Long begun = request.get(BEGUN);
        if (begun == null) {
            return;
        }
        Duration taken = Duration.ofNanos(System.nanoTime() - begun);
        String route = route(resource);
        String status = String.valueOf(response.getStatus());
        metrics.timer("tailrace.requests", "route", route, "status", status).record(taken);
        if (LOG.isInfoEnabled()) {
            Map<String, String> fields = Map.of(
                    "route",
                    route,
                    "status",
                    status,
                    "millis",
                    String.valueOf(taken.toMillis()),
                    "caller",
                    caller.isKnown() ? caller.name() : "",
                    "scheme",
                    caller.isInScheme() ? caller.scheme().code() : "");
            fields.forEach(MDC::put);
            LOG.infof("%s %s", route, status);
            fields.keySet().forEach(MDC::remove);
        }
    }

    static String route(@Nullable SimpleResourceInfo resource) {
        return resource == null || resource.getResourceClass() == null
                ? "none"
                : resource.getResourceClass().getSimpleName() + "." + resource.getMethodName();
    }
}
