package org.tailrace.users;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Errands;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;

/**
 * Keeps a copy of what Keycloak last said of each person. Routes, cash accounts and API keys belong to people who are
 * not logged in, and the audit trail must show who was given which role.
 */
@Singleton
class KeycloakAccounts {
    private static final String ADMINS = "/admins";
    private static final Pattern ROLE_GROUP = Pattern.compile("/schemes/([\\w-]+)/([a-z]+)");
    private static final Actor KEYCLOAK = Actor.withEveryRole("job:keycloak");

    private final Accounts accounts;
    private final Users users;
    private final Logins logins;
    private final SchemeDirectory schemes;
    private final Errands errands;
    private final Clock clock;

    KeycloakAccounts(
            Accounts accounts, Users users, Logins logins, SchemeDirectory schemes, Errands errands, Clock clock) {
        this.accounts = accounts;
        this.users = users;
        this.logins = logins;
        this.schemes = schemes;
        this.errands = errands;
        this.clock = clock;
    }

    /** Empty for someone who is disabled here, or whose name could pass for a key's. */
    Optional<Actor> admit(@Nullable String login, @Nullable String name, Set<String> groups) {
        if (login == null || !login.matches(NewUser.USERNAME)) {
            return Optional.empty();
        }
        String username = Accounts.folded(login);
        Optional<User> known = accounts.find(username);
        if (known.filter(User::disabled).isPresent()) {
            return Optional.empty();
        }
        User told = new User(
                username, requireNonNullElse(name, login), groups.contains(ADMINS), false, false, roles(groups));
        if (known.filter(user -> isSame(user, told)).isEmpty()) {
            errands.run(
                    KEYCLOAK,
                    null,
                    clock,
                    () -> QuarkusTransaction.requiringNew().call(() -> copy(told)));
        }
        return Optional.of(logins.actor(username, told.admin()));
    }

    private static boolean isSame(User one, User other) {
        return one.fullName().equals(other.fullName())
                && one.admin() == other.admin()
                && one.roles().equals(other.roles());
    }

    private User copy(User told) {
        accounts.lock();
        accounts.insertWithoutPassword(told.username(), told.fullName());
        User before = users.get(told.username());
        accounts.update(told.username(), told.fullName(), told.admin(), before.disabled());
        Stream.concat(before.roles().keySet().stream(), told.roles().keySet().stream())
                .distinct()
                .sorted()
                .map(users::scheme)
                .forEach(scheme -> users.setRoles(told.username(), scheme, Set.copyOf(told.rolesIn(scheme))));
        return told;
    }

    /** Groups that name no scheme or no role are some other program's, or are made ahead of their scheme. */
    private Map<String, List<Role>> roles(Set<String> groups) {
        Map<String, List<Role>> roles = new TreeMap<>();
        for (Role role : Role.values()) {
            groups.stream()
                    .map(ROLE_GROUP::matcher)
                    .filter(group -> group.matches() && group.group(2).equalsIgnoreCase(role.name()))
                    .flatMap(group -> schemes.find(group.group(1)).stream())
                    .map(Scheme::code)
                    .distinct()
                    .forEach(code -> roles.computeIfAbsent(code, none -> new ArrayList<>())
                            .add(role));
        }
        return roles;
    }
}
