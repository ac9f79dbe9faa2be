package org.tailrace.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tailrace.backup.Restores;
import org.tailrace.backup.file.BackupFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import-scheme", description = "Add a scheme from a file to those here. It works while serving too.")
final class ImportSchemeCommand implements Callable<Integer> {
    @Option(names = "--data", paramLabel = "DIR", description = "Where the data is kept (default: ${DEFAULT-VALUE}).")
    Path data = Path.of("tailrace-data");

    @Option(names = "--scheme", paramLabel = "CODE", description = "Which scheme, if the file holds several.")
    @Nullable
    String scheme;

    @Option(names = "--new-code", paramLabel = "CODE", description = "Its code here, if its own is taken.")
    @Nullable
    String newCode;

    @Mixin
    PassphraseOptions passphrase = new PassphraseOptions();

    @Parameters(paramLabel = "FILE", description = "An exported scheme, or a backup.")
    Path file = Path.of("");

    @Override
    public Integer call() {
        BackupFile backup = passphrase.open(file);
        return AdminTask.on(
                () -> DataFolder.visit(data),
                () -> AdminTask.report(AdminTask.bean(Restores.class).importScheme(backup, scheme, newCode)));
    }
}
