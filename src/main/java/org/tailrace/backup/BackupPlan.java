package org.tailrace.backup;

import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.backup.file.Lock;
import org.tailrace.backup.file.StoredJson;
import org.tailrace.backup.tables.Statements;

/**
 * How the installation is backed up, and when it last was.
 *
 * @param tag in the names of its files, so that it never removes another installation's
 * @param since when it was installed or restored
 * @param folder the chosen folder, such as a USB stick's
 * @param dailyAt the last automatic backup, wherever it went
 * @param folderAt the last to the chosen folder
 * @param takenAt the last that somebody downloaded, or made with the command
 * @param failure why the last one failed, if it did
 */
public record BackupPlan(
        String tag,
        Instant since,
        boolean daily,
        int keepDays,
        int keepMonths,
        @Nullable String folder,
        @Nullable Lock lock,
        @Nullable Instant dailyAt,
        @Nullable Instant folderAt,
        @Nullable Instant takenAt,
        @Nullable Instant failedAt,
        @Nullable String failure) {
    /** Empty for a database from before there were backups. */
    public static Optional<BackupPlan> read(Statements sql) throws SQLException {
        return sql.holds("to_regclass('backup_plan') is null")
                ? Optional.empty()
                : sql.texts("select content from backup_plan").stream()
                        .findFirst()
                        .map(content -> StoredJson.read(content, BackupPlan.class));
    }

    /** Changes just these fields, given as name and value. */
    public static void change(Statements sql, @Nullable Object... fields) throws SQLException {
        Map<@Nullable Object, @Nullable Object> changes = new HashMap<>();
        for (int i = 0; i < fields.length; i += 2) {
            changes.put(fields[i], fields[i + 1]);
        }
        sql.execute("update backup_plan set content = content || ?::jsonb", StoredJson.write(changes));
    }

    /** The last backup that may outlive this computer. */
    Optional<Instant> lastAway() {
        return Stream.concat(Stream.ofNullable(folderAt), Stream.ofNullable(takenAt))
                .max(Comparator.naturalOrder());
    }
}
