package org.tailrace.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import org.tailrace.platform.CannotStart;
import org.tailrace.platform.text.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. It is read before Quarkus starts, because the database must be up first. */
@QuarkusMain
@Command(
        name = "tailrace",
        description = "Billing and operations for a village micro-hydro utility.",
        subcommands = {
            ServeCommand.class,
            DemoCommand.class,
            VerifyCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ExportSchemeCommand.class,
            ImportSchemeCommand.class,
            RecoverKeyCommand.class,
            ResetPasswordCommand.class
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    public static void main(String... arguments) {
        System.exit(new CommandLine(new Main())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof CannotStart || failure instanceof Refusal) {
                        command.getErr().println(Words.of(failure));
                        return CommandLine.ExitCode.SOFTWARE;
                    }
                    throw failure;
                })
                .execute(arguments));
    }
}
