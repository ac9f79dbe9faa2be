package org.tailrace.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.tailrace.backup.SchemeExports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export-scheme", description = "Write one scheme into a file, to move it to another installation.")
final class ExportSchemeCommand implements Callable<Integer> {
    @Option(names = "--data", paramLabel = "DIR", description = "Where the data is kept (default: ${DEFAULT-VALUE}).")
    Path data = Path.of("tailrace-data");

    @Option(names = "--scheme", paramLabel = "CODE", required = true, description = "Which scheme.")
    String scheme = "";

    @Mixin
    PassphraseOptions passphrase = new PassphraseOptions();

    @Parameters(paramLabel = "FILE", description = "A new file, or a folder to put one in.")
    Path file = Path.of("");

    @Override
    public Integer call() {
        String typed = passphrase.toLock();
        return AdminTask.on(() -> DataFolder.visit(data), () -> {
            Path target = BackupCommand.newFile(file, scheme + "-");
            AdminTask.bean(SchemeExports.class).write(scheme, typed, target);
            System.out.println(Words.of("backup.cli.exported", target.toString()));
            return 0;
        });
    }
}
