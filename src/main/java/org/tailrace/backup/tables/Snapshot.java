package org.tailrace.backup.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.tailrace.backup.file.BackupWriter;
import org.tailrace.backup.file.Header;
import org.tailrace.backup.file.Lock;
import org.tailrace.platform.text.Refusal;

/** The database at one moment, while work goes on. Rows are written as COPY's text, which every PostgreSQL reads. */
public final class Snapshot {
    static final String FOLDER = "tables/";

    private final Statements sql;
    private final CopyManager copy;
    private final List<Table> tables;

    /** @param connection one of its own, to be closed afterwards */
    public Snapshot(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        sql = new Statements(connection);
        copy = connection.unwrap(PGConnection.class).getCopyAPI();
        sql.execute("""
                set transaction isolation level repeatable read, read only;
                set timezone = 'UTC'; set intervalstyle = postgres; set bytea_output = hex; set extra_float_digits = 3;
                set statement_timeout = 0""");
        tables = Table.all(sql);
    }

    /** @param only the code of one scheme, or null for the whole installation */
    public Header header(@Nullable String only, @Nullable Lock lock) throws SQLException {
        List<Integer> migrations = Migrations.applied(sql);
        if (migrations.isEmpty()) {
            throw Refusal.conflict("backup.nothingYet");
        }
        List<Header.SchemeName> schemes = sql
                .list(
                        "select id, code, name from scheme order by id",
                        row -> new Header.SchemeName(row.getInt(1), row.getString(2), row.getString(3)))
                .stream()
                .filter(scheme -> only == null || scheme.code().equals(only))
                .toList();
        return new Header(sql.now(), migrations, only == null, schemes, lock);
    }

    public void writeTo(BackupWriter writer, Header header) throws SQLException, IOException {
        for (Table table : tables) {
            if (!table.perScheme() && header.whole()) {
                write(writer, table, "all", "true");
            } else if (table.name().equals(Table.SCHEME)) {
                write(writer, table, "all", "id = " + header.schemes().get(0).id());
            }
        }
        String inUse = tables.stream()
                .filter(Table::perScheme)
                .map(table -> "select %d where exists (select from %s)".formatted(tables.indexOf(table), table.name()))
                .collect(Collectors.joining(" union all "));
        for (Header.SchemeName scheme : header.schemes()) {
            sql.choose(scheme.id());
            for (Table table : sql.list(inUse, row -> tables.get(row.getInt(1)))) {
                write(writer, table, String.valueOf(scheme.id()), "scheme_id = " + scheme.id());
            }
        }
    }

    private void write(BackupWriter writer, Table table, String share, String condition)
            throws SQLException, IOException {
        OutputStream out = writer.part(FOLDER + table.name() + "/" + share + ".tsv");
        out.write((String.join("\t", table.columns()) + "\n").getBytes(UTF_8));
        // Not CopyManager's own loop, which reports a full disk as a fault of the database.
        var rows = copy.copyOut(
                "copy (select %s from %s where %s) to stdout".formatted(table.columnList(), table.name(), condition));
        for (byte[] row = rows.readFromCopy(); row != null; row = rows.readFromCopy()) {
            out.write(row);
        }
    }
}
