package org.tailrace.testing;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.tailrace.platform.postgres.DatabaseLogin;
import org.tailrace.platform.postgres.EmbeddedPostgres;

/** The real embedded PostgreSQL, with a new database for each test run. The server's folder is kept, to start fast. */
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
    public static final String BOOTSTRAP_KEY = "a-key-for-the-tests-and-nothing-else";

    private EmbeddedPostgres postgres;

    @Override
    public Map<String, String> start() {
        postgres = EmbeddedPostgres.start(Path.of("target", "test-postgres"));
        try (Connection connection = postgres.superuser("postgres").connect()) {
            connection.createStatement().execute("drop database if exists test with (force)");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        Map<String, String> configuration =
                new HashMap<>(postgres.database("test").asConfiguration());
        configuration.put("tailrace.data.folder", "target");
        configuration.put("tailrace.bootstrap.key", BOOTSTRAP_KEY);
        configuration.put("test.superuser.password", postgres.superuser("test").password());
        return configuration;
    }

    @Override
    public void stop() {
        postgres.close();
    }

    /** A connection that row-level security does not bind, for tests that tamper. */
    public static Connection asSuperuser() throws SQLException {
        var configuration = org.eclipse.microprofile.config.ConfigProvider.getConfig();
        return new DatabaseLogin(
                        configuration.getValue("quarkus.datasource.jdbc.url", String.class),
                        "postgres",
                        configuration.getValue("test.superuser.password", String.class))
                .connect();
    }
}
