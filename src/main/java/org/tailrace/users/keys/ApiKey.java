package org.tailrace.users.keys;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Role;

/**
 * An API key, without its secret.
 *
 * @param workingRoles those of its roles that it can use now: none once it is revoked or its maker is disabled
 * @param person who answers for it, even when another key made it
 */
public record ApiKey(
        long number,
        String name,
        List<Role> roles,
        List<Role> workingRoles,
        String madeBy,
        String person,
        Instant madeAt,
        @Nullable Instant revokedAt) {}
