package org.tailrace.users;

import java.util.List;
import org.tailrace.platform.access.Role;

/** A person who can work in a scheme. */
public record SchemeMember(String username, String fullName, List<Role> roles) {}
