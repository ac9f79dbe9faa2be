package org.tailrace.users;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;

/** Slows down guessing: five tries for a name, then a wait that doubles from one minute to fifteen. */
@Singleton
class LoginThrottle {
    private static final int FREE_TRIES = 5;
    private static final long LONGEST_WAIT_MINUTES = 15;
    private static final Duration MEMORY = Duration.ofDays(1);

    private final Sql sql;
    private final Caller caller;

    LoginThrottle(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** Counts a try before its password is checked, so tries at the same moment get no extra, and commits the count. */
    void admit(String username) {
        Duration wait = QuarkusTransaction.requiringNew().call(() -> count(nameHash(username), caller.now()));
        if (!wait.isZero()) {
            throw Refusal.of(
                    Refusal.Kind.TOO_OFTEN,
                    "users.login.wait",
                    wait.minusNanos(1).toMinutes() + 1);
        }
    }

    @Transactional
    void forget(String username) {
        sql.execute("delete from login_attempt where name_hash = ?", (Object) nameHash(username));
    }

    static byte[] nameHash(String username) {
        return Secrets.sha256(Accounts.folded(username));
    }

    private Duration count(byte[] name, Instant now) {
        // A last try in the future means that the clock went back: the wait starts now, not when it has caught up.
        Instant opens = sql.one(
                """
                insert into login_attempt as a values (?, 0, ?) on conflict (name_hash) do update
                set last_at = least(a.last_at, excluded.last_at), tries = case when a.last_at < ? then 0 else a.tries end
                returning tries, last_at""", row -> row.instant("last_at").plus(waitAfter(row.integer("tries"))), name, now, now.minus(MEMORY));
        if (opens.isAfter(now)) {
            return Duration.between(now, opens);
        }
        sql.execute("update login_attempt set tries = tries + 1, last_at = ? where name_hash = ?", now, name);
        sql.execute("""
                delete from login_attempt where name_hash in
                    (select name_hash from login_attempt where last_at < ? for update skip locked)""", now.minus(MEMORY));
        return Duration.ZERO;
    }

    private static Duration waitAfter(int tries) {
        return tries < FREE_TRIES
                ? Duration.ZERO
                : Duration.ofMinutes(Math.min(LONGEST_WAIT_MINUTES, 1L << Math.min(tries - FREE_TRIES, 4)));
    }
}
