package org.tailrace.users;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.tailrace.platform.pages.Pages;

/** Lets someone who came in with a one-time password do nothing but choose their own. */
class OneTimePasswordGate {
    private static final String CLOSED = "mustChangePassword";
    private static final String WAY_ON = "/account/new-password";

    private final Pages pages;

    OneTimePasswordGate(Pages pages) {
        this.pages = pages;
    }

    static void close(RoutingContext request) {
        request.put(CLOSED, true);
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION + 1)
    Optional<Response> divert(RoutingContext request) {
        return request.get(CLOSED) == null
                        || Set.of(WAY_ON, "/login", "/logout").contains(request.normalizedPath())
                ? Optional.empty()
                : Optional.of(pages.redirect(WAY_ON));
    }
}
