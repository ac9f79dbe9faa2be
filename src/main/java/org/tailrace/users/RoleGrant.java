package org.tailrace.users;

import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.tailrace.platform.access.Role;

/** All of a person's roles in one scheme. An empty list takes them out of it. */
public record RoleGrant(@NotNull List<@NotNull Role> roles) {}
