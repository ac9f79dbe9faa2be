package org.tailrace.users;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Refusal;

/** The tables of local accounts. Nothing here checks who is asking. */
@Singleton
@Transactional
class Accounts {
    private static final String WITH_ROLES = """
            select u.*, (select string_agg(code || ' ' || role, ',') from user_role r
                         join scheme on id = scheme_id where r.username = u.username) as roles
            from app_user u
            """;

    private final Sql sql;

    Accounts(Sql sql) {
        this.sql = sql;
    }

    static String folded(String username) {
        return username.strip().toLowerCase(Locale.ROOT);
    }

    /** Makes changes to accounts take turns, so that there is one first admin and always a last. Logins do not wait. */
    void lock() {
        sql.execute("lock table app_user in share row exclusive mode");
    }

    boolean isEmpty() {
        return !sql.exists("select from app_user");
    }

    boolean hasAdminBesides(String username) {
        return sql.exists("select from app_user where is_admin and not is_disabled and username <> ?", username);
    }

    Optional<User> find(String username) {
        return sql.first(WITH_ROLES + "where username = ?", Accounts::user, folded(username));
    }

    List<User> all() {
        return sql.list(WITH_ROLES + "order by username", Accounts::user);
    }

    List<User> activeIn(Scheme scheme) {
        return sql.list(WITH_ROLES + """
                where not is_disabled and username in (select username from user_role where scheme_id = ?)
                order by username""", Accounts::user, scheme.id());
    }

    /** Absent for a disabled account too. */
    Optional<String> passwordHash(String username) {
        return sql.first(
                "select password_hash from app_user where username = ? and not is_disabled and password_hash is not null",
                row -> row.text("password_hash"),
                folded(username));
    }

    void insert(NewUser user, boolean mustChangePassword) {
        Passwords.requireSound(user.password(), user.username());
        int added = sql.execute(
                """
                insert into app_user (username, full_name, password_hash, must_change_password, is_admin)
                values (?, ?, ?, ?, ?) on conflict do nothing""",
                folded(user.username()),
                user.fullName(),
                Passwords.hash(user.password()),
                mustChangePassword,
                user.admin());
        if (added == 0) {
            throw Refusal.conflict("users.username.taken", user.username()).at("username");
        }
    }

    /** For someone whom Keycloak vouches for. They have no password here. */
    void insertWithoutPassword(String username, String fullName) {
        sql.execute("""
                insert into app_user (username, full_name, must_change_password, is_admin)
                values (?, ?, false, false) on conflict do nothing""", username, fullName);
    }

    void update(String username, String fullName, boolean admin, boolean disabled) {
        sql.execute(
                "update app_user set full_name = ?, is_admin = ?, is_disabled = ? where username = ?",
                fullName,
                admin,
                disabled,
                username);
        if (disabled) {
            endSessions(username);
        }
    }

    /** Also logs the person out everywhere. */
    void setPassword(String username, String password, boolean mustChange) {
        sql.execute(
                "update app_user set password_hash = ?, must_change_password = ? where username = ?",
                Passwords.hash(password),
                mustChange,
                username);
        endSessions(username);
    }

    void setRoles(String username, Scheme scheme, Set<Role> roles) {
        sql.execute("delete from user_role where username = ? and scheme_id = ?", username, scheme.id());
        sql.execute(
                "insert into user_role select ?, ?, unnest(?)",
                username,
                scheme.id(),
                SqlArray.of("text", roles, role -> role));
    }

    private void endSessions(String username) {
        sql.execute("delete from login_session where username = ?", username);
    }

    private static User user(Row row) {
        String held = row.textOrNull("roles");
        Map<String, List<Role>> roles = new TreeMap<>();
        for (String grant : held == null ? new String[0] : held.split(",", -1)) {
            String[] parts = grant.split(" ", 2);
            roles.computeIfAbsent(parts[0], code -> new ArrayList<>()).add(Role.valueOf(parts[1]));
        }
        roles.values().forEach(Collections::sort);
        return new User(
                row.text("username"),
                row.text("full_name"),
                row.flag("is_admin"),
                row.flag("is_disabled"),
                row.flag("must_change_password"),
                roles);
    }
}
