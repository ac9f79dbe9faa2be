package org.tailrace.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.tailrace.backup.BackupFolder;
import org.tailrace.backup.BackupMaker;
import org.tailrace.backup.BackupPlan;
import org.tailrace.backup.file.Header;
import org.tailrace.backup.file.Lock;
import org.tailrace.backup.tables.Statements;
import org.tailrace.platform.CannotStart;
import org.tailrace.platform.access.SystemClock;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.keys.KeyEscrow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Write everything into one file. It works while serving too.")
final class BackupCommand implements Callable<Integer> {
    @Option(names = "--data", paramLabel = "DIR", description = "Where the data is kept (default: ${DEFAULT-VALUE}).")
    Path data = Path.of("tailrace-data");

    @Mixin
    PassphraseOptions passphrase = new PassphraseOptions();

    @Parameters(paramLabel = "FILE", description = "A new file, or a folder to put one in.")
    Path file = Path.of("");

    @Override
    public Integer call() {
        String typed = passphrase.toLock();
        Lock own = typed == null ? null : Lock.of(typed, true);
        try (DataFolder folder = DataFolder.visit(data);
                Connection connection = folder.login().connect()) {
            Statements sql = new Statements(connection);
            Optional<BackupPlan> plan = BackupPlan.read(sql);
            Lock lock = own == null ? plan.map(BackupPlan::lock).orElse(null) : own;
            Path target = newFile(file, "backup-");
            Header header = new BackupMaker(folder.login(), folder.keyFile()).whole(target, lock);
            if (plan.isPresent()) {
                BackupPlan.change(sql, "takenAt", header.madeAt());
            }
            System.out.println(Words.of("backup.cli.written", header.schemes().size(), target.toString()));
            if (header.isEncrypted()) {
                System.out.println(Words.of("backup.cli.locked"));
            }
            String keyFile = folder.keyFile().toString();
            boolean hasKey = !KeyEscrow.masterKeys(folder.keyFile()).isEmpty();
            if (lock != null) {
                System.out.println(Words.of(hasKey ? "backup.cli.keyInside" : "backup.cli.noKey", keyFile));
            } else if (hasKey) {
                System.out.println(Words.of("backup.cli.keyLeftOut", keyFile));
            }
            return 0;
        } catch (IOException | SQLException e) {
            throw new CannotStart("The backup was not made", e);
        }
    }

    /** An earlier backup may be the only good one, so none is ever replaced. */
    static Path newFile(Path named, String beginning) {
        Clock clock = SystemClock.ofThisComputer();
        Path file = Files.isDirectory(named)
                ? named.resolve(BackupFolder.fileName(beginning, clock.instant(), clock.getZone()))
                : named;
        if (Files.exists(file) && !(Files.isRegularFile(file) && file.toFile().length() == 0)) {
            throw Refusal.conflict("backup.cli.exists", file.toString());
        }
        return file;
    }
}
