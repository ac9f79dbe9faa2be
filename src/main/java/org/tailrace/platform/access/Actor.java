package org.tailrace.platform.access;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * Who is at work.
 *
 * @param name as the audit trail records it: a username, or an API key's name
 * @param person who answers for it, which for a key is its maker; nobody approves their own request through a key
 * @param everywhere roles held in every scheme
 * @param roles roles held, by the scheme's id
 */
public record Actor(String name, String person, boolean admin, Set<Role> everywhere, Map<Integer, Set<Role>> roles) {
    public static Actor withEveryRole(String name) {
        return new Actor(name, name, true, EnumSet.allOf(Role.class), Map.of());
    }

    /** A key's name is {@code key:} and its label; a username has no colon. */
    public boolean isKey() {
        return name.startsWith("key:");
    }

    public Set<Role> rolesIn(Scheme scheme) {
        return everywhere.isEmpty() ? roles.getOrDefault(scheme.id(), Set.of()) : everywhere;
    }
}
