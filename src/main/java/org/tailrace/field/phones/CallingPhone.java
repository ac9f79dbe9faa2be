package org.tailrace.field.phones;

import java.util.Set;
import org.tailrace.platform.access.Role;

/** The phone behind a request, and the roles in which it works. It has none once it, or its person, is out of use. */
public record CallingPhone(Phone phone, Set<Role> roles) {
    public boolean isLocked() {
        return roles.isEmpty();
    }
}
