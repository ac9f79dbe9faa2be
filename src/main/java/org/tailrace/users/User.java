package org.tailrace.users;

import java.util.List;
import java.util.Map;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;

/** A local account, with its roles by the scheme's code. */
public record User(
        String username,
        String fullName,
        boolean admin,
        boolean disabled,
        boolean mustChangePassword,
        Map<String, List<Role>> roles) {
    public List<Role> rolesIn(Scheme scheme) {
        return roles.getOrDefault(scheme.code(), List.of());
    }
}
