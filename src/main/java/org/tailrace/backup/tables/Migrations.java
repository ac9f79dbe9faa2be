package org.tailrace.backup.tables;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.util.ClassPathUtils;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.tailrace.backup.file.BackupFile;
import org.tailrace.platform.text.Refusal;

/** Which migrations this program has, and which a database has had. They are known by number alone, not by checksum. */
public final class Migrations {
    private static final String FIRST = "db/migration/V1__platform.sql";

    private Migrations() {}

    public static List<Integer> known() {
        URL first =
                requireNonNull(Thread.currentThread().getContextClassLoader().getResource(FIRST));
        return ClassPathUtils.processAsPath(first, file -> {
            try (Stream<Path> files = Files.list(requireNonNull(file.getParent()))) {
                return files.map(each -> String.valueOf(each.getFileName()))
                        .filter(name -> name.matches("V\\d+__.*\\.sql"))
                        .map(name -> Integer.valueOf(name.substring(1, name.indexOf('_'))))
                        .sorted()
                        .toList();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Empty for a new database. */
    public static List<Integer> applied(Statements sql) throws SQLException {
        return sql.holds("to_regclass('flyway_schema_history') is null")
                ? List.of()
                : sql.list(
                        "select version::integer from flyway_schema_history where success and version is not null order by 1",
                        row -> row.getInt(1));
    }

    /** A backup from a later version would lose what this one has no place for. */
    public static BackupFile requireKnown(BackupFile file) {
        if (file.header().migrations().isEmpty()) {
            throw BackupFile.damaged();
        } else if (!known().containsAll(file.header().migrations())) {
            throw Refusal.invalid("backup.file.newer").at("file");
        }
        return file;
    }
}
