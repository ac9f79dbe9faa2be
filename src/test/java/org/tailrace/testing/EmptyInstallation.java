package org.tailrace.testing;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** Puts every account and scheme aside during a test, so that first set-up needs no new start. */
public final class EmptyInstallation {
    private static final List<String> TABLES = List.of("scheme", "app_user", "user_role", "login_session");

    private EmptyInstallation() {}

    public static void during(Runnable test) throws SQLException {
        try (Connection connection = TestDatabase.asSuperuser();
                Statement statement = connection.createStatement()) {
            // Foreign keys are not checked for a replica.
            statement.execute("set session_replication_role = replica");
            for (String table : TABLES) {
                statement.execute("create temp table aside_%1$s as table %1$s; delete from %1$s".formatted(table));
            }
            try {
                test.run();
            } finally {
                for (String table : TABLES) {
                    statement.execute("insert into %1$s table aside_%1$s".formatted(table));
                }
            }
        }
    }
}
