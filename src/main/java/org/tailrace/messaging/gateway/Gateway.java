package org.tailrace.messaging.gateway;

import org.jspecify.annotations.Nullable;

/**
 * A scheme's gateway as people may see it: without its password.
 *
 * @param country of phone numbers that are written without one, such as {@code KE}
 */
public record Gateway(
        GatewayKind kind,
        String country,
        @Nullable String address,
        @Nullable String username,
        @Nullable String sender) {}
