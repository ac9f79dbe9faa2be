package org.tailrace.platform.postgres;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;

/** Where the database is, and who connects to it. */
public record DatabaseLogin(String url, String user, String password) {
    public Connection connect() throws SQLException {
        try {
            // DriverManager has not heard of the driver before Quarkus starts.
            Class.forName("org.postgresql.Driver");
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new SQLException("The address must look like jdbc:postgresql://host:5432/database");
        }
        return DriverManager.getConnection(url, user, password);
    }

    public Map<String, String> asConfiguration() {
        return Map.of(
                "quarkus.datasource.jdbc.url", literal(url),
                "quarkus.datasource.username", literal(user),
                "quarkus.datasource.password", literal(password));
    }

    /** Configuration would expand a dollar sign, and swallow a backslash before one. */
    private static String literal(String value) {
        return value.replace("$", "$$").replace("\\$", "${backslash:\\}$");
    }

    @Override
    public String toString() {
        return "DatabaseLogin[" + user + "]";
    }
}
