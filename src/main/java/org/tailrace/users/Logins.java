package org.tailrace.users;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;

/** Sessions of local accounts. They are kept in the database, so any node knows them and they can be ended. */
@ApplicationScoped
class Logins {
    static final String COOKIE = "tailrace_session";

    private static final Duration WORKING_DAY = Duration.ofHours(14);
    /** A session that ends later than this was begun before the clock went back, and might otherwise last for years. */
    private static final Duration FURTHEST_END = WORKING_DAY.plusHours(1);

    record LoggedIn(Actor actor, boolean mustChangePassword) {}

    private final Accounts accounts;
    private final LoginThrottle throttle;
    private final LoginRecords records;
    private final Sql sql;
    private final Caller caller;
    private final AccountSource source;

    Logins(
            Accounts accounts,
            LoginThrottle throttle,
            LoginRecords records,
            Sql sql,
            Caller caller,
            AccountSource source) {
        this.accounts = accounts;
        this.throttle = throttle;
        this.records = records;
        this.sql = sql;
        this.caller = caller;
        this.source = source;
    }

    /** Returns the session's token. No connection is held while the password is checked, which is slow on purpose. */
    String logIn(String username, String password) {
        source.requireLocal();
        Optional<String> token = verified(username, password)
                .flatMap(hash -> QuarkusTransaction.requiringNew().call(() -> begin(username, hash)));
        records.add(username, token.isPresent() ? LoginEvent.LOGGED_IN : LoginEvent.REFUSED);
        return token.orElseThrow(() -> Refusal.invalid("users.login.wrong"));
    }

    @Transactional
    void logOut(String token) {
        sql.execute("delete from login_session where token_hash = ?", (Object) Secrets.sha256(token));
    }

    /** Ends all of the caller's sessions. */
    void changePassword(String current, String password) {
        source.requireLocal();
        String username = me().username();
        Passwords.requireSound(password, username);
        replace(
                username,
                verified(username, current)
                        .orElseThrow(
                                () -> Refusal.invalid("users.password.wrong").at("current")),
                password);
    }

    /** They have only just typed the one-time password, so it is not asked for again. */
    void replaceOneTimePassword(String password) {
        source.requireLocal();
        User me = me();
        if (!me.mustChangePassword()) {
            throw Refusal.conflict("users.password.alreadyOwn");
        }
        Passwords.requireSound(password, me.username());
        replace(me.username(), accounts.passwordHash(me.username()).orElseThrow(), password);
    }

    User me() {
        return accounts.find(caller.actor().person()).orElseThrow(() -> Refusal.notFound("users.noAccount"));
    }

    @Transactional
    Optional<LoggedIn> find(String token) {
        return sql.first(
                """
                select username, is_admin, must_change_password from login_session join app_user using (username)
                where token_hash = ? and expires_at between ? and ? and not is_disabled""",
                row -> new LoggedIn(
                        actor(row.text("username"), row.flag("is_admin")), row.flag("must_change_password")),
                Secrets.sha256(token),
                caller.now(),
                caller.now().plus(FURTHEST_END));
    }

    /** The hash that the password fits. */
    private Optional<String> verified(String username, String password) {
        throttle.admit(username);
        Optional<String> hash = accounts.passwordHash(username);
        if (!Passwords.matches(password, hash.orElse(null))) {
            return Optional.empty();
        }
        throttle.forget(username);
        return hash;
    }

    private void replace(String username, String oldHash, String password) {
        if (Passwords.matches(password, oldHash)) {
            throw Refusal.invalid("users.password.same").at("password");
        }
        accounts.setPassword(username, password, false);
        records.add(username, LoginEvent.PASSWORD_CHANGED);
    }

    /** Begins none if the password was reset while it was being checked. */
    private Optional<String> begin(String username, String passwordHash) {
        String token = Secrets.token();
        int begun = sql.execute(
                """
                insert into login_session select ?, username, ? from app_user
                where username = ? and password_hash = ? and not is_disabled for share""", Secrets.sha256(token), caller.now().plus(WORKING_DAY), Accounts.folded(username), passwordHash);
        sql.execute(
                "delete from login_session where username = ? and expires_at not between ? and ?",
                Accounts.folded(username),
                caller.now(),
                caller.now().plus(FURTHEST_END));
        return begun == 0 ? Optional.empty() : Optional.of(token);
    }

    @Transactional
    Actor actor(String username, boolean admin) {
        Map<Integer, Set<Role>> roles = new HashMap<>();
        sql.each(
                "select scheme_id, role from user_role where username = ?",
                row -> roles.computeIfAbsent(row.integer("scheme_id"), scheme -> EnumSet.noneOf(Role.class))
                        .add(row.choice("role", Role.class)),
                username);
        return new Actor(username, username, admin, Set.of(), roles);
    }
}
