package org.tailrace.platform.web;

import io.quarkus.arc.All;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;

/** Learns who is asking and in which scheme, before any resource or page runs. */
class Gate {
    private static final String BEARER = "Bearer ";

    private final List<Authenticator> authenticators;
    private final SchemeDirectory schemes;
    private final Caller caller;
    private final StrangersAllowance strangers;

    Gate(
            @All List<Authenticator> authenticators,
            SchemeDirectory schemes,
            Caller caller,
            StrangersAllowance strangers) {
        this.authenticators = authenticators;
        this.schemes = schemes;
        this.caller = caller;
        this.strangers = strangers;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    void admit(RoutingContext request, UriInfo address, ResourceInfo resource) {
        request.response().putHeader("Cache-Control", "no-store");
        authenticators.stream()
                .flatMap(authenticator -> identify(authenticator, request).stream())
                .findFirst()
                .ifPresentOrElse(caller::identify, () -> strangers.spend(request));
        if (resource.getResourceClass().isAnnotationPresent(OpenToAnyone.class)
                || resource.getResourceMethod().isAnnotationPresent(OpenToAnyone.class)) {
            return;
        }
        if (!caller.isKnown()) {
            throw Refusal.of(Refusal.Kind.UNKNOWN_CALLER, "platform.access.unknown");
        }
        // The database cannot hold a NUL, and would answer a look-up of one with a failure of its own.
        Stream.of(address.getPathParameters(), address.getQueryParameters())
                .flatMap(parameters -> parameters.values().stream())
                .flatMap(List::stream)
                .forEach(Inputs::text);
        String code = address.getPathParameters().getFirst("code");
        if (code != null) {
            caller.enter(schemes.find(code).orElseThrow(() -> Refusal.notFound("platform.access.noScheme", code)));
        }
    }

    static boolean isApi(RoutingContext request) {
        return request.normalizedPath().startsWith("/api/");
    }

    private static Optional<Actor> identify(Authenticator authenticator, RoutingContext request) {
        if (!isApi(request)) {
            return authenticator.bySession(request);
        }
        String header = request.request().getHeader(HttpHeaders.AUTHORIZATION);
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? authenticator.byKey(header.substring(BEARER.length()).strip())
                : Optional.empty();
    }
}
