package org.tailrace.users.keys;

import static org.tailrace.platform.access.Role.MANAGER;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;

/** Finds stored keys, and what each may do. Nothing here checks who is asking. */
@Singleton
public class KeyRing {
    public static final String BOOTSTRAP = "key:bootstrap";
    public static final int SHORTEST_BOOTSTRAP_KEY = 24;

    private static final Pattern SHAPE = Pattern.compile("tailrace_([\\w-]{1,40})_[0-9a-f]{64}");
    private static final String WITH_MAKERS_ROLES = """
            select k.*, array_to_string(roles, ',') as given,
                   (select string_agg(role, ',') from user_role r join app_user using (username)
                    where username = k.person and r.scheme_id = k.scheme_id and not is_disabled) as held
            from api_key k
            """;

    private final Sql sql;
    private final SchemeDirectory schemes;
    private final Transactions transactions;

    KeyRing(Sql sql, SchemeDirectory schemes, Transactions transactions) {
        this.sql = sql;
        this.schemes = schemes;
        this.transactions = transactions;
    }

    public Optional<Actor> actor(String secret) {
        Matcher shape = SHAPE.matcher(secret);
        if (!shape.matches()) {
            return Optional.empty();
        }
        return schemes.find(shape.group(1))
                .flatMap(scheme -> transactions
                        .read(scheme, () -> find("key_hash = ?", Secrets.sha256(secret)))
                        .filter(key -> !key.workingRoles().isEmpty())
                        .map(key -> new Actor(
                                actorName(key.name()),
                                key.person(),
                                false,
                                Set.of(),
                                Map.of(scheme.id(), Set.copyOf(key.workingRoles())))));
    }

    static String newSecret(Scheme scheme) {
        return "tailrace_" + scheme.code() + "_" + Secrets.token();
    }

    static String actorName(String keyName) {
        return "key:" + keyName;
    }

    /** A manager may do all that any role may, so they can hand out any. */
    static Set<Role> grantableBy(Collection<Role> held) {
        return held.contains(MANAGER) ? EnumSet.allOf(Role.class) : Set.copyOf(held);
    }

    Optional<ApiKey> numbered(long number) {
        return find("number = ?", number);
    }

    Optional<ApiKey> inUseAs(String actorName) {
        return find("revoked_at is null and lower('key:' || name) = lower(?)", actorName);
    }

    List<ApiKey> all() {
        return sql.list(WITH_MAKERS_ROLES + "order by revoked_at is not null, number desc", KeyRing::key);
    }

    private Optional<ApiKey> find(String condition, Object value) {
        return sql.first(WITH_MAKERS_ROLES + "where " + condition, KeyRing::key, value);
    }

    private static ApiKey key(Row row) {
        List<Role> given = roles(row.text("given"));
        Set<Role> allowed =
                grantableBy(row.text("person").equals(BOOTSTRAP) ? List.of(MANAGER) : roles(row.textOrNull("held")));
        Instant revokedAt = row.instantOrNull("revoked_at");
        return new ApiKey(
                row.number("number"),
                row.text("name"),
                given,
                revokedAt == null ? given.stream().filter(allowed::contains).toList() : List.of(),
                row.text("made_by"),
                row.text("person"),
                row.instant("made_at"),
                revokedAt);
    }

    private static List<Role> roles(@Nullable String names) {
        return names == null
                ? List.of()
                : Stream.of(names.split(",", -1)).map(Role::valueOf).toList();
    }
}
