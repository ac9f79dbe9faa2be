package org.tailrace.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.tailrace.platform.CannotStart;
import org.tailrace.users.PasswordRescue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reset-password", description = "Give a user a one-time password. It works while serving too.")
final class ResetPasswordCommand implements Callable<Integer> {
    @Option(names = "--data", paramLabel = "DIR", description = "Where the data is kept (default: ${DEFAULT-VALUE}).")
    Path data = Path.of("tailrace-data");

    @Parameters(paramLabel = "USER", description = "The username.")
    String username = "";

    @Override
    public Integer call() {
        try (DataFolder folder = DataFolder.visit(data);
                Connection connection = folder.login().connect()) {
            Optional<String> password = PasswordRescue.reset(connection, username);
            if (password.isEmpty()) {
                List<String> admins = PasswordRescue.admins(connection);
                throw new CannotStart("No account in use has the username \"" + username + "\". "
                        + (admins.isEmpty()
                                ? "There is no admin yet."
                                : "The admins are: " + String.join(", ", admins)));
            }
            System.out.println("One-time password for " + username + ": " + password.get()
                    + "\nLog in with it, and you will be asked to choose a new one.");
            return 0;
        } catch (IOException | SQLException e) {
            throw new CannotStart("The password could not be reset", e);
        }
    }
}
