package org.tailrace.backup.tables;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** SQL on a bare connection, for work that is done before Hibernate starts or outside any scheme. */
public final class Statements {
    /** Reads one row. */
    public interface Mapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    private final Connection connection;

    public Statements(Connection connection) {
        this.connection = connection;
    }

    public int execute(String statement, Object... parameters) throws SQLException {
        try (PreparedStatement prepared = prepare(statement, parameters)) {
            prepared.execute();
            return prepared.getUpdateCount();
        }
    }

    public <T> List<T> list(String query, Mapper<T> mapper, Object... parameters) throws SQLException {
        try (PreparedStatement prepared = prepare(query, parameters);
                ResultSet rows = prepared.executeQuery()) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(mapper.map(rows));
            }
            return found;
        }
    }

    public List<String> texts(String query, Object... parameters) throws SQLException {
        return list(query, row -> row.getString(1), parameters);
    }

    public boolean holds(String condition, Object... parameters) throws SQLException {
        return list("select " + condition, row -> row.getBoolean(1), parameters).get(0);
    }

    /** When the transaction began, by the database's clock. */
    Instant now() throws SQLException {
        return list("select now()", row -> row.getTimestamp(1).toInstant()).get(0);
    }

    /** Whose rows the transaction sees from now on. */
    void choose(int scheme) throws SQLException {
        execute("select set_config('tailrace.scheme', ?, true)", String.valueOf(scheme));
    }

    private PreparedStatement prepare(String sql, Object... parameters) throws SQLException {
        PreparedStatement prepared = connection.prepareStatement(sql);
        for (int i = 0; i < parameters.length; i++) {
            prepared.setObject(i + 1, parameters[i]);
        }
        return prepared;
    }
}
