package org.tailrace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** Finds the programs that some tests need. A missing one skips the test, loudly; under CI it fails. */
public final class SystemPrograms {
    private SystemPrograms() {}

    /** By name on the PATH, or by a whole path. */
    public static Path require(String... names) {
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)) {
            for (String name : names) {
                if (Files.isExecutable(Path.of(folder).resolve(name))) {
                    return Path.of(folder).resolve(name);
                }
            }
        }
        if ("true".equals(System.getenv("CI"))) {
            throw new AssertionError(names[0] + " is not installed, and CI must not skip the tests that need it");
        }
        return skip(names[0] + " is not installed");
    }

    /** A file of the reference data that lies beside the checkout, when it does. */
    public static Path sharedFile(String name) {
        Path file = Path.of("..", "shared", name);
        return Files.exists(file) ? file : skip(file + " is absent");
    }

    /** Runs a program to its end, and returns what it printed. */
    public static String run(String program, String... arguments) {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, require(program).toString());
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue()).as(output).isZero();
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path skip(String why) {
        System.err.println("\n********** TEST SKIPPED: " + why + " **********\n");
        return Assumptions.abort(why);
    }
}
