package org.tailrace.metering.round;

import org.jspecify.annotations.Nullable;

/** How far a route's reading has got. Customers with no route count as route 0, which has no name. */
public record RouteProgress(
        long route, @Nullable String name, @Nullable String collector, int due, int read) {
    public static final long NO_ROUTE = 0;

    public int unread() {
        return due - read;
    }
}
