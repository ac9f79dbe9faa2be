package org.tailrace.users;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.text.Messages;

/** Roles as people read them. */
@Singleton
public class RoleWords {
    private final Messages messages;

    RoleWords(Messages messages) {
        this.messages = messages;
    }

    public String list(Collection<Role> roles) {
        return roles.stream().sorted().map(messages::show).collect(Collectors.joining(", "));
    }

    /** Boxes to tick, each saying what the role may do. */
    public List<Choice> choices(Collection<Role> roles) {
        return roles.stream()
                .sorted()
                .map(role -> new Choice(role.name().toLowerCase(Locale.ROOT), messages.get(duty(role), role)))
                .toList();
    }

    private static String duty(Role role) {
        return switch (role) {
            case MANAGER -> "users.duty.manager";
            case CLERK -> "users.duty.clerk";
            case COLLECTOR -> "users.duty.collector";
            case TECHNICIAN -> "users.duty.technician";
            case ACCOUNTANT -> "users.duty.accountant";
            case COMMITTEE -> "users.duty.committee";
            case AUDITOR -> "users.duty.auditor";
        };
    }
}
