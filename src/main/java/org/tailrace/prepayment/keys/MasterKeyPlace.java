package org.tailrace.prepayment.keys;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tailrace.platform.CannotStart;

/** Chooses where the master key is kept: away from the data that it protects, so that a copy of that gives nothing away. */
public final class MasterKeyPlace {
    public static final String SETTING = "tailrace.master.key.file";

    private static final String NAME = "master.key";
    private static final String NOTE = "master-key.place";

    private MasterKeyPlace() {}

    /** @param environment the program's variables */
    public static Path of(Path dataFolder, Map<String, String> environment) {
        String named = environment.getOrDefault("TAILRACE_MASTER_KEY_FILE", "");
        if (!named.isEmpty()) {
            return Path.of(named);
        }
        Path own = Stream.of("XDG_CONFIG_HOME", "APPDATA")
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), ".config"))
                .resolve("tailrace")
                .resolve(NAME);
        Path besideData = dataFolder.resolve(NAME);
        return Stream.concat(Stream.concat(Stream.of(besideData), noted(dataFolder).stream()), Stream.of(own))
                .filter(Files::exists)
                .findFirst()
                // A user with no home has nowhere else. The page of backups then says so.
                .orElse(canMake(own) ? own : besideData);
    }

    /** For a command beside a running server, whose place holds even before its first key is made. */
    public static Path ofServer(Path dataFolder, Map<String, String> environment) {
        return noted(dataFolder)
                .filter(place ->
                        environment.getOrDefault("TAILRACE_MASTER_KEY_FILE", "").isEmpty())
                .orElseGet(() -> of(dataFolder, environment));
    }

    /** A backup may be made by another user, or without the server's variables, and must still find the key. */
    public static void note(Path dataFolder, Path keyFile) {
        Path place = keyFile.toAbsolutePath().normalize();
        try {
            // A copy of the folder must not lead back to the original, which may then be thrown away.
            if (place.startsWith(dataFolder.toAbsolutePath().normalize())) {
                Files.deleteIfExists(dataFolder.resolve(NOTE));
            } else if (!noted(dataFolder).equals(Optional.of(place))) {
                Files.writeString(dataFolder.resolve(NOTE), place.toString());
            }
        } catch (IOException e) {
            throw new CannotStart("Cannot write to the data folder", e);
        }
    }

    private static Optional<Path> noted(Path dataFolder) {
        try {
            return Optional.of(
                            Path.of(Files.readString(dataFolder.resolve(NOTE)).strip()))
                    .filter(Path::isAbsolute);
        } catch (IOException | InvalidPathException none) {
            return Optional.empty();
        }
    }

    private static boolean canMake(Path file) {
        Path nearest = file.getParent();
        while (nearest != null && !Files.exists(nearest)) {
            nearest = nearest.getParent();
        }
        return file.isAbsolute() && nearest != null && Files.isDirectory(nearest) && Files.isWritable(nearest);
    }
}
