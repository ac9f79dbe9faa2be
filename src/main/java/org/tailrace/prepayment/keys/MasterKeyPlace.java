package org.tailrace.prepayment.keys;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Chooses where the master key is kept: away from the data that it protects, so that a copy of that gives nothing away. */
public final class MasterKeyPlace {
    public static final String SETTING = "tailrace.master.key.file";

    private static final String NAME = "master.key";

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
        // A user with no home has nowhere else. The page of backups then says so.
        return Files.exists(besideData) || !(Files.exists(own) || canMake(own)) ? besideData : own;
    }

    private static boolean canMake(Path file) {
        Path nearest = file.getParent();
        while (nearest != null && !Files.exists(nearest)) {
            nearest = nearest.getParent();
        }
        return file.isAbsolute() && nearest != null && Files.isDirectory(nearest) && Files.isWritable(nearest);
    }
}
