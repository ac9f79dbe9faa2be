package org.tailrace.users;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hibernate.Session;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;

/** Sessions of local accounts. They are kept in the database, so any node knows them and they can be ended. */
@ApplicationScoped
@Transactional
class Logins {
    static final String COOKIE = "tailrace_session";

    private static final Duration WORKING_DAY = Duration.ofHours(14);

    private final Session session;
    private final Sql sql;
    private final Caller caller;

    Logins(Session session, Sql sql, Caller caller) {
        this.session = session;
        this.sql = sql;
        this.caller = caller;
    }

    /** Returns the session's token. */
    String logIn(String username, String password) {
        UserEntity user = session.find(UserEntity.class, username.toLowerCase(Locale.ROOT));
        if (user == null || !user.accepts(password)) {
            throw Refusal.invalid("users.login.wrong");
        }
        String token = Secrets.token();
        sql.execute(
                "insert into login_session values (?, ?, ?)",
                Secrets.sha256(token),
                user.username(),
                caller.now().plus(WORKING_DAY));
        return token;
    }

    void logOut(String token) {
        sql.execute("delete from login_session where token_hash = ?", (Object) Secrets.sha256(token));
    }

    Optional<Actor> actor(String token) {
        return sql.first(
                """
                select username, is_admin from login_session join app_user using (username)
                where token_hash = ? and expires_at > ? and not is_disabled""",
                row -> new Actor(
                        row.text("username"),
                        row.text("username"),
                        row.flag("is_admin"),
                        Set.of(),
                        roles(row.text("username"))),
                Secrets.sha256(token),
                caller.now());
    }

    private Map<Integer, Set<Role>> roles(String username) {
        Map<Integer, Set<Role>> roles = new HashMap<>();
        sql.each(
                "select scheme_id, role from user_role where username = ?",
                row -> roles.computeIfAbsent(row.integer("scheme_id"), scheme -> EnumSet.noneOf(Role.class))
                        .add(row.choice("role", Role.class)),
                username);
        return roles;
    }
}
