package org.tailrace.platform.web;

import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import org.tailrace.platform.access.Actor;

/** A source of identities, such as local accounts. */
public interface Authenticator {
    /** Who a bearer key belongs to. Only the API takes keys. */
    Optional<Actor> byKey(String key);

    /** Who is logged in. Only pages take cookies, so no other site can make a browser call the API. */
    Optional<Actor> bySession(RoutingContext request);
}
