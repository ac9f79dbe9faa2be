package org.tailrace.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tailrace.backup.Restored;
import org.tailrace.backup.Restores;
import org.tailrace.backup.file.BackupFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Bring a backup, or an exported scheme, into an empty folder.")
final class RestoreCommand implements Callable<Integer> {
    @Option(names = "--data", paramLabel = "DIR", description = "A new or empty folder (default: ${DEFAULT-VALUE}).")
    Path data = Path.of("tailrace-data");

    @Mixin
    PassphraseOptions passphrase = new PassphraseOptions();

    @Parameters(paramLabel = "FILE", description = "The backup.")
    Path file = Path.of("");

    private @Nullable DataFolder folder;

    @Override
    public Integer call() {
        BackupFile backup = passphrase.open(file);
        return AdminTask.on(this::emptyFolder, () -> {
            Restored restored = AdminTask.bean(Restores.class).restore(backup);
            requireNonNull(folder).keepRestored();
            System.out.println(Words.of("backup.cli.restored", data.toString()));
            return AdminTask.report(restored);
        });
    }

    private DataFolder emptyFolder() {
        folder = DataFolder.empty(data);
        return folder;
    }
}
