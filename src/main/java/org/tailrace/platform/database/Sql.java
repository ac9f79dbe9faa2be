package org.tailrace.platform.database;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.hibernate.JDBCException;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;

/** Plain SQL for bulk work and reports, in the transaction that Hibernate is in and after its pending changes. */
@Singleton
public class Sql {
    private static final int FETCH_ROWS = 2_000;
    private static final int BULK_ROWS = 500;

    private final Session session;
    private final DataSource pool;

    Sql(Session session, DataSource pool) {
        this.session = session;
        this.pool = pool;
    }

    public <T> List<T> list(String query, Function<Row, T> mapper, @Nullable Object... parameters) {
        List<T> rows = new ArrayList<>();
        read(query, 0, row -> rows.add(mapper.apply(row)), parameters);
        return rows;
    }

    public <T> Optional<T> first(String query, Function<Row, T> mapper, @Nullable Object... parameters) {
        return list(query, mapper, parameters).stream().findFirst();
    }

    public <T> T one(String query, Function<Row, T> mapper, @Nullable Object... parameters) {
        return first(query, mapper, parameters).orElseThrow();
    }

    /** Needs no transaction, and opens none, which saves two round trips. It does not see Hibernate's pending changes. */
    public <T> List<T> glance(String query, Function<Row, T> mapper, @Nullable Object... parameters) {
        List<T> rows = new ArrayList<>();
        try (Connection connection = pool.getConnection()) {
            read(connection, query, 0, row -> rows.add(mapper.apply(row)), parameters);
        } catch (SQLException e) {
            throw new JDBCException(query, e);
        }
        return rows;
    }

    /** Holds few rows at a time, however many there are. */
    public void each(String query, Consumer<Row> action, @Nullable Object... parameters) {
        read(query, FETCH_ROWS, action, parameters);
    }

    public boolean exists(String query, @Nullable Object... parameters) {
        return one("select exists (" + query + ") as found", row -> row.flag("found"), parameters);
    }

    /** Returns the number of rows changed. */
    public int execute(String statement, @Nullable Object... parameters) {
        session.flush();
        return session.doReturningWork(connection -> {
            try (PreparedStatement prepared = prepare(connection, statement, parameters)) {
                prepared.execute();
                return prepared.getUpdateCount();
            }
        });
    }

    /** The scheme's next number in a column. The scheme's write lock makes it unique, and a rollback leaves no gap. */
    public long next(String table, String column) {
        return first(
                                "select %2$s from %1$s order by %2$s desc limit 1".formatted(table, column),
                                row -> row.number(column))
                        .orElse(0L)
                + 1;
    }

    /**
     * Call this after adding a batch of rows numbered from {@code first}. Each time the scheme's rows have grown
     * fourfold, it renews the statistics: autovacuum comes too late for the next batch, which would run on plans made
     * for a nearly empty table.
     */
    public void grown(long first, int added, String... tables) {
        if (added >= BULK_ROWS
                && Long.numberOfLeadingZeros(first) / 2 != Long.numberOfLeadingZeros(first + added) / 2) {
            execute("analyze (skip_locked) " + String.join(", ", tables));
        }
    }

    private void read(String query, int fetchRows, Consumer<Row> action, @Nullable Object... parameters) {
        session.flush();
        session.doWork(connection -> read(connection, query, fetchRows, action, parameters));
    }

    private static void read(
            Connection connection, String query, int fetchRows, Consumer<Row> action, @Nullable Object... parameters)
            throws SQLException {
        try (PreparedStatement prepared = prepare(connection, query, parameters)) {
            prepared.setFetchSize(fetchRows);
            try (ResultSet result = prepared.executeQuery()) {
                Row row = new Row(result);
                while (result.next()) {
                    action.accept(row);
                }
            }
        }
    }

    private static PreparedStatement prepare(Connection connection, String sql, @Nullable Object... parameters)
            throws SQLException {
        PreparedStatement prepared = connection.prepareStatement(sql);
        for (int i = 0; i < parameters.length; i++) {
            prepared.setObject(i + 1, forDriver(connection, parameters[i]));
        }
        return prepared;
    }

    private static @Nullable Object forDriver(Connection connection, @Nullable Object value) throws SQLException {
        if (value instanceof SqlArray array) {
            return array.on(connection);
        } else if (value instanceof Instant instant) {
            return instant.atOffset(ZoneOffset.UTC);
        } else if (value instanceof Enum<?> choice) {
            return choice.name();
        } else if (value instanceof Period period) {
            return period.name();
        }
        return value;
    }
}
