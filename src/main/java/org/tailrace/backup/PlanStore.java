package org.tailrace.backup;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.tailrace.backup.tables.Statements;

/** The plan, for the running application. Nothing here checks who is asking. */
@Singleton
class PlanStore {
    /** Work on a bare connection. */
    interface Work<T> {
        T on(Statements sql) throws SQLException;
    }

    private final DataSource pool;

    PlanStore(DataSource pool) {
        this.pool = pool;
    }

    BackupPlan get() {
        return with(BackupPlan::read).orElseThrow();
    }

    void change(@Nullable Object... fields) {
        with(sql -> {
            BackupPlan.change(sql, fields);
            return sql;
        });
    }

    <T> T with(Work<T> work) {
        try (Connection connection = pool.getConnection()) {
            return work.on(new Statements(connection));
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
