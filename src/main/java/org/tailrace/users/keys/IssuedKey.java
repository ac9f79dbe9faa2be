package org.tailrace.users.keys;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Role;

/** A new key. Its secret is stored nowhere, so a repeat of the request comes without it. */
public record IssuedKey(
        long number,
        String name,
        List<Role> roles,
        @Nullable String key) {}
