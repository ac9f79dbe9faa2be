package org.tailrace.platform.access;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.concurrent.Callable;
import org.tailrace.platform.database.Sql;

/**
 * Opens transactions on a scheme. This is the one place that tells the database whose rows may be seen.
 *
 * <p>Writes to a scheme take turns. Its hash chains and gapless numbers need that anyway, and taking the lock first
 * means that no service can race or deadlock with another. Features use {@link Reads} and {@link Writes}; only work
 * that spans schemes calls this directly, and no role is checked for it.
 */
@Singleton
public class Transactions {
    private final Caller caller;
    private final Sql sql;

    Transactions(Caller caller, Sql sql) {
        this.caller = caller;
        this.sql = sql;
    }

    public <T> T read(Scheme scheme, Callable<T> work) {
        if (isOpenOn(scheme)) {
            return run(scheme, caller.stage(), work);
        }
        String snapshot = QuarkusTransaction.getStatus() == jakarta.transaction.Status.STATUS_NO_TRANSACTION
                ? "set transaction isolation level repeatable read, read only; "
                : "";
        return open(scheme, Caller.Stage.READING, snapshot + choose(scheme), work);
    }

    public <T> T write(Scheme scheme, Callable<T> work) {
        if (isOpenOn(scheme)) {
            if (caller.stage() == Caller.Stage.READING) {
                throw new IllegalStateException("A service that reads has called one that writes");
            }
            return run(scheme, Caller.Stage.WRITING, work);
        }
        return open(
                scheme, Caller.Stage.WRITING, choose(scheme) + ", pg_advisory_xact_lock(1, " + scheme.id() + ")", work);
    }

    /** Writes without waiting for the scheme's turn, so only to rows that no chain or number depends on. */
    public <T> T writeAside(Scheme scheme, Callable<T> work) {
        return open(scheme, Caller.Stage.WRITING, choose(scheme), work);
    }

    private boolean isOpenOn(Scheme scheme) {
        if (caller.stage() != Caller.Stage.OUTSIDE && caller.scheme().id() != scheme.id()) {
            throw new IllegalStateException("Work in one scheme has reached for another");
        }
        return caller.stage() != Caller.Stage.OUTSIDE;
    }

    /** The setting ends with the transaction, so a pooled connection carries no scheme to its next user. */
    private static String choose(Scheme scheme) {
        return "select set_config('tailrace.scheme', '" + scheme.id() + "', true)";
    }

    private <T> T open(Scheme scheme, Caller.Stage stage, String opening, Callable<T> work) {
        return QuarkusTransaction.joiningExisting().call(() -> {
            sql.execute(opening);
            return caller.at(scheme, stage, work);
        });
    }

    private <T> T run(Scheme scheme, Caller.Stage stage, Callable<T> work) {
        try {
            return caller.at(scheme, stage, work);
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
