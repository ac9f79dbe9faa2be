package org.tailrace.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.CannotStart;
import org.tailrace.platform.postgres.DatabaseLogin;
import org.tailrace.platform.postgres.EmbeddedPostgres;
import org.tailrace.platform.postgres.ExternalPostgres;

/** The folder that holds an installation's data, and the database that goes with it. One program uses it at a time. */
final class DataFolder implements AutoCloseable {
    private final FileChannel lock;
    private final @Nullable EmbeddedPostgres embedded;
    private final DatabaseLogin login;

    private DataFolder(FileChannel lock, Path folder) {
        this.lock = lock;
        String url = environment("TAILRACE_DB_URL");
        if (url.isEmpty()) {
            embedded = EmbeddedPostgres.start(folder.resolve("postgres"));
            login = embedded.database("tailrace");
        } else {
            embedded = null;
            login = ExternalPostgres.confined(
                    new DatabaseLogin(url, environment("TAILRACE_DB_USER"), environment("TAILRACE_DB_PASSWORD")));
        }
    }

    static DataFolder open(Path folder) {
        try {
            Files.createDirectories(folder);
            FileChannel lock = FileChannel.open(
                    folder.resolve("tailrace.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                throw new CannotStart("Tailrace is already running on " + folder + ". Stop that one first.");
            }
            return new DataFolder(lock, folder);
        } catch (IOException e) {
            throw new CannotStart("Cannot write to the data folder", e);
        }
    }

    DatabaseLogin login() {
        return login;
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            if (embedded != null) {
                embedded.close();
            }
        }
    }

    static String environment(String name) {
        return requireNonNullElse(System.getenv(name), "");
    }
}
