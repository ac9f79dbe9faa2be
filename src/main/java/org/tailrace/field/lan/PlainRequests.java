package org.tailrace.field.lan;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** With HTTPS on, other devices get only the set-up page over plain HTTP, so that no password crosses the network bare. */
@Singleton
class PlainRequests {
    private final Lan lan;

    PlainRequests(Lan lan) {
        this.lan = lan;
    }

    void install(@Observes Router router) {
        if (lan.isOn()) {
            router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 2).handler(this::divert);
        }
    }

    private void divert(RoutingContext context) {
        HttpServerRequest request = context.request();
        HostAndPort asked = request.authority();
        String host = asked == null ? "" : asked.host();
        String path = context.normalizedPath();
        boolean isThisComputer =
                LocalNames.isLoopback(request.remoteAddress().hostAddress()) && LocalNames.isLoopback(host);
        if (request.isSSL()
                || isThisComputer
                || path.matches(Lan.SET_UP_PATH + "(/.*)?|/assets/.*|/webjars/.*|/q/health/ready")) {
            context.next();
            return;
        }
        // Only to a name of our own: the Host header is the sender's to choose.
        String location =
                path.equals("/") || !lan.hosts().contains(host) ? Lan.SET_UP_PATH : lan.secureOrigin(host) + path;
        context.response().setStatusCode(303).putHeader("Location", location).end();
    }
}
