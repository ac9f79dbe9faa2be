package org.tailrace.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tailrace.backup.file.BackupFile;
import org.tailrace.backup.tables.Migrations;
import org.tailrace.platform.CannotStart;
import org.tailrace.platform.text.Refusal;
import picocli.CommandLine.Option;

/** Where a passphrase comes from. It is never an argument, which every user of the computer could see. */
@SuppressWarnings("SystemConsoleNull") // On Java 17 and 21, null is how it says that there is no terminal.
final class PassphraseOptions {
    @Option(
            names = "--passphrase-file",
            paramLabel = "FILE",
            description = "Read the passphrase from this file's first line. TAILRACE_BACKUP_PASSPHRASE does the same.")
    @Nullable
    Path file;

    @Option(names = "--ask-passphrase", description = "Ask for the passphrase.")
    boolean ask;

    /** For a new file. Null if none is given. */
    @Nullable
    String toLock() {
        if (!ask) {
            return given();
        }
        String typed = typed("backup.cli.ask");
        if (!typed.equals(typed("backup.cli.askAgain"))) {
            throw Refusal.invalid("backup.passphrase.differs");
        }
        return typed;
    }

    /** Checks the file, and asks for its passphrase if it has one and there is somebody to ask. */
    BackupFile open(Path path) {
        BackupFile backup = Migrations.requireKnown(BackupFile.checked(path));
        String passphrase = given();
        if (passphrase == null && backup.header().lock() != null && (ask || System.console() != null)) {
            passphrase = typed("backup.cli.ask");
        }
        if (passphrase == null && backup.header().isEncrypted()) {
            throw Refusal.invalid("backup.cli.needsPassphrase");
        }
        return backup.unlocked(passphrase);
    }

    private @Nullable String given() {
        if (file == null) {
            String variable = DataFolder.environment("TAILRACE_BACKUP_PASSPHRASE");
            return variable.isBlank() ? null : variable;
        }
        try {
            return Files.readString(file)
                    .replace("\uFEFF", "")
                    .lines()
                    .findFirst()
                    .filter(line -> !line.isBlank())
                    .orElseThrow(() -> new IOException("its first line is empty"));
        } catch (IOException e) {
            throw new CannotStart("The passphrase file cannot be read", e);
        }
    }

    private static String typed(String prompt) {
        Console console = System.console();
        char[] typed = console == null ? null : console.readPassword("%s ", Words.of(prompt));
        if (typed == null) {
            throw Refusal.invalid("backup.cli.noTerminal");
        }
        return new String(typed);
    }
}
