package org.tailrace.platform.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tailrace.platform.CannotStart;

/** Runs PostgreSQL's programs, which refuse to run as root. */
final class PostgresPrograms {
    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups");
    /** For a folder that nobody cannot reach, such as one in root's home. */
    private static final List<String> IN_USER_NAMESPACE = List.of("unshare", "--user");
    /** The same, where a container forbids user namespaces. */
    private static final List<String> AS_NOBODY_WITH_ACCESS = joined(
            AS_NOBODY,
            List.of("--securebits=+no_setuid_fixup", "--inh-caps=+dac_override", "--ambient-caps=+dac_override"));

    private final Path folder;
    private final Path bin;
    private final List<String> prefix;

    PostgresPrograms(Path folder) throws IOException {
        this.folder = folder;
        bin = PostgresBinaries.unpackInto(folder);
        prefix = "root".equals(System.getProperty("user.name")) ? leaveRoot(folder) : List.of();
    }

    boolean isOurs(ProcessHandle process) {
        return process.info()
                .command()
                .map(command -> Path.of(command).startsWith(bin))
                .orElse(false);
    }

    void run(String program, String... arguments) throws IOException {
        List<String> command =
                joined(joined(prefix, List.of(bin.resolve(program).toString())), List.of(arguments));
        // A file, not a pipe: the server would hold a pipe open after pg_ctl has ended.
        Path output = folder.resolve("last-command.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("TAILRACE_"));
        builder.environment().put("LC_ALL", "C");
        if (builder.start().onExit().join().exitValue() != 0) {
            throw new IOException(new String(Files.readAllBytes(output), UTF_8).strip());
        }
    }

    private static List<String> leaveRoot(Path folder) throws IOException {
        for (List<String> way : List.of(AS_NOBODY, IN_USER_NAMESPACE, AS_NOBODY_WITH_ACCESS)) {
            if (succeeds(joined(way, List.of("test", "-d", folder.toString())))) {
                Folders.giveTo(way.equals(IN_USER_NAMESPACE) ? "root" : "nobody", folder);
                return way;
            }
        }
        throw new CannotStart("PostgreSQL cannot run as root, and no other user can reach " + folder
                + ". Start Tailrace as a plain user, or choose another folder with --data.");
    }

    private static boolean succeeds(List<String> command) {
        try {
            return new ProcessBuilder(command)
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
