package org.tailrace.users;

import java.util.List;
import org.tailrace.platform.access.Scheme;

/** A person's roles in one scheme, in words. */
public record SchemeRoles(String code, String name, String roles) {
    static List<SchemeRoles> of(User user, List<Scheme> schemes, RoleWords words) {
        return schemes.stream()
                .map(scheme -> new SchemeRoles(scheme.code(), scheme.name(), words.list(user.rolesIn(scheme))))
                .toList();
    }
}
