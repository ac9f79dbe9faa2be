package org.tailrace.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.tailrace.backup.file.BackupFile;
import org.tailrace.backup.tables.Migrations;
import org.tailrace.backup.tables.Statements;
import org.tailrace.platform.CannotStart;
import org.tailrace.platform.postgres.DatabaseLogin;
import org.tailrace.platform.text.Refusal;

/** Stands between a database and a program of another version. */
public final class BeforeUpgrade {
    private BeforeUpgrade() {}

    /**
     * Stops a program that is older than its data, and backs up data that is about to be migrated.
     *
     * @return the backup, if one was needed
     */
    public static Optional<Path> protect(DatabaseLogin login, Path dataFolder, Path keyFile, boolean backUp) {
        Path folder = BackupFolder.inside(dataFolder);
        try (Connection connection = login.connect()) {
            Statements sql = new Statements(connection);
            List<Integer> applied = Migrations.applied(sql);
            List<Integer> known = Migrations.known();
            if (!known.containsAll(applied)) {
                throw Refusal.conflict("backup.upgrade.newer");
            } else if (!backUp
                    || applied.isEmpty()
                    || applied.containsAll(known)
                    || sql.holds("not exists (select from scheme)")) {
                return Optional.empty();
            }
            // Named by version, so that an upgrade which fails at every start does not fill the disk.
            Path file = Files.createDirectories(folder)
                    .resolve("before-upgrade-from-" + Collections.max(applied) + BackupFile.ENDING);
            new BackupMaker(login, keyFile)
                    .whole(file, BackupPlan.read(sql).map(BackupPlan::lock).orElse(null));
            return Optional.of(file);
        } catch (IOException e) {
            throw notUpgraded(BackupMaker.unwritable(folder, e));
        } catch (Refusal refusal) {
            throw refusal.text().key().equals("backup.upgrade.newer") ? refusal : notUpgraded(refusal);
        } catch (SQLException e) {
            throw new CannotStart("The database cannot be read", e);
        }
    }

    private static Refusal notUpgraded(Refusal cause) {
        return Refusal.conflict("backup.upgrade.stopped", cause.text());
    }
}
