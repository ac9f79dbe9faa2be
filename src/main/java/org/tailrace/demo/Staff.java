package org.tailrace.demo;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;

/** The demo's people: one for each role, whose username is the role and a suffix. */
record Staff(String suffix) {
    String username(Role role) {
        return role.name().toLowerCase(Locale.ROOT) + suffix;
    }

    Actor actor(Role role, Scheme scheme) {
        return new Actor(username(role), username(role), false, Set.of(), Map.of(scheme.id(), Set.of(role)));
    }
}
