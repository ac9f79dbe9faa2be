package org.tailrace.backup.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.Configuration;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;
import org.tailrace.backup.file.BackupFile;
import org.tailrace.platform.postgres.DatabaseLogin;
import org.tailrace.platform.text.Refusal;

/**
 * A schema beside the real one, in which a backup is loaded at the migration that it was made at, checked against its
 * keys, and migrated to today's. Nothing real is touched until that has worked.
 */
public final class Staging implements AutoCloseable {
    static final String SCHEMA = "tailrace_restoring";

    private static final String DROP = "drop schema if exists " + SCHEMA + " cascade";
    private static final String HERE = "'" + SCHEMA + "'::regnamespace";

    private final PGSimpleDataSource source = new PGSimpleDataSource();
    private final Connection connection;
    private final Statements sql;

    /** Restores take turns, on one node or several. What one that was cut short left behind is cleared away. */
    public Staging(DatabaseLogin login) throws SQLException {
        source.setUrl(login.url());
        source.setUser(login.user());
        source.setPassword(login.password());
        // The real tables are out of a migration's reach.
        source.setCurrentSchema(SCHEMA);
        connection = source.getConnection();
        sql = new Statements(connection);
    }

    /** @param migrations the application's own Flyway settings */
    public void load(BackupFile file, Configuration migrations) throws SQLException {
        sql.execute("set statement_timeout = 0; select pg_advisory_lock(27, 1)");
        sql.execute(DROP + "; create schema " + SCHEMA);
        migrate(migrations, String.valueOf(Collections.max(file.header().migrations())));
        try {
            fill(file);
        } catch (SQLException e) {
            // Bad data and broken keys are the file's fault; a full disk is not.
            if (String.valueOf(e.getSQLState()).matches("2[23].*")) {
                throw unfit(String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
            }
            throw e;
        }
        migrate(migrations, "latest");
        secure("no force");
    }

    @Override
    public void close() throws SQLException {
        try (connection) {
            sql.execute("select pg_advisory_lock(27, 1); " + DROP);
        }
    }

    private void migrate(Configuration migrations, String target) {
        Flyway.configure(migrations.getClassLoader())
                .configuration(migrations)
                .dataSource(source)
                .defaultSchema(SCHEMA)
                .schemas(SCHEMA)
                .target(target)
                .load()
                .migrate();
    }

    /** The triggers did their work when the rows were first written. Foreign keys are checked afterwards, in bulk. */
    private void fill(BackupFile file) throws SQLException {
        Map<String, Table> tables = new HashMap<>();
        Table.all(sql).forEach(table -> tables.put(Snapshot.FOLDER + table.name(), table));
        String keys = " from pg_constraint where contype = 'f' and conparentid = 0 and connamespace = " + HERE;
        List<String> addKeys = sql.texts(
                "select format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))"
                        + keys);
        run(sql.texts("select format('alter table %s drop constraint %I', conrelid::regclass, conname)" + keys));
        secure("no force");
        triggers("disable");
        Set<Table> filled = new HashSet<>();
        file.read((name, content) -> {
            if (name.startsWith(Snapshot.FOLDER)) {
                Table table = Optional.ofNullable(tables.get(name.substring(0, name.lastIndexOf('/'))))
                        .orElseThrow(() -> unfit(name));
                // A migration may have put rows in, and the backup has those too.
                if (filled.add(table)) {
                    sql.execute("delete from " + table.name());
                }
                copyIn(table, content);
            }
        });
        run(filled.stream().map(table -> "analyze " + table.name()).toList());
        run(addKeys);
        triggers("enable");
        secure("force");
    }

    private void copyIn(Table table, InputStream content) throws SQLException, IOException {
        BufferedReader rows = new BufferedReader(new InputStreamReader(content, UTF_8));
        List<String> columns = List.of(requireNonNullElse(rows.readLine(), "").split("\t", -1));
        if (!table.columns().containsAll(columns)) {
            throw unfit(table.name());
        }
        connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn("copy %s (%s) from stdin".formatted(table.name(), String.join(", ", columns)), rows);
    }

    private void secure(String how) throws SQLException {
        run(sql.texts("select format('alter table %s " + how + " row level security', oid::regclass) from pg_class"
                + " where relrowsecurity and relnamespace = " + HERE));
    }

    private void triggers(String how) throws SQLException {
        run(sql.texts("select format('alter table %s " + how + " trigger user', oid::regclass) from pg_class"
                + " where relhastriggers and relkind in ('r', 'p') and relnamespace = " + HERE));
    }

    private void run(List<String> statements) throws SQLException {
        sql.execute(String.join(";", statements));
    }

    private static Refusal unfit(String detail) {
        return Refusal.invalid("backup.file.unfit", detail).at("file");
    }
}
