package org.tailrace.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.CannotStart;
import org.tailrace.platform.postgres.DatabaseLogin;
import org.tailrace.platform.postgres.EmbeddedPostgres;
import org.tailrace.platform.postgres.ExternalPostgres;

/** The folder that holds an installation's data, and the database that goes with it. One program serves it at a time. */
final class DataFolder implements AutoCloseable {
    private static final String DATABASE = "tailrace";
    private static final String POSTGRES = "postgres";

    private final @Nullable FileChannel lock;
    private final @Nullable EmbeddedPostgres embedded;
    private final DatabaseLogin login;

    private DataFolder(@Nullable FileChannel lock, @Nullable EmbeddedPostgres embedded, DatabaseLogin login) {
        this.lock = lock;
        this.embedded = embedded;
        this.login = login;
    }

    /** Makes the folder and its database if need be. */
    static DataFolder open(Path folder) {
        // Where the master key is kept, unless a variable names its file.
        System.setProperty("tailrace.data.folder", folder.toString());
        FileChannel lock = lock(folder)
                .orElseThrow(
                        () -> new CannotStart("Tailrace is already running on " + folder + ". Stop that one first."));
        return external().map(login -> new DataFolder(lock, null, login)).orElseGet(() -> start(lock, folder));
    }

    /** For a short command. It makes nothing, and shares the database if another program is serving the folder. */
    static DataFolder visit(Path folder) {
        Optional<DatabaseLogin> external = external();
        if (external.isPresent()) {
            return new DataFolder(null, null, external.get());
        }
        if (!Files.isDirectory(folder.resolve(POSTGRES))) {
            throw new CannotStart("There is no Tailrace data in " + folder + ". Name its folder with --data.");
        }
        return lock(folder)
                .map(lock -> start(lock, folder))
                .orElseGet(() ->
                        new DataFolder(null, null, EmbeddedPostgres.runningLogin(folder.resolve(POSTGRES), DATABASE)));
    }

    /** Whether another program may be serving this database. */
    boolean isShared() {
        return lock == null;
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

    private static DataFolder start(FileChannel lock, Path folder) {
        EmbeddedPostgres postgres = EmbeddedPostgres.start(folder.resolve(POSTGRES));
        try {
            return new DataFolder(lock, postgres, postgres.database(DATABASE));
        } catch (CannotStart e) {
            postgres.close();
            throw e;
        }
    }

    private static Optional<DatabaseLogin> external() {
        return Optional.of(environment("TAILRACE_DB_URL"))
                .filter(url -> !url.isEmpty())
                .map(url -> ExternalPostgres.confined(
                        new DatabaseLogin(url, environment("TAILRACE_DB_USER"), environment("TAILRACE_DB_PASSWORD"))));
    }

    /** Empty if another program holds it. */
    private static Optional<FileChannel> lock(Path folder) {
        try {
            Files.createDirectories(folder);
            FileChannel lock = FileChannel.open(
                    folder.resolve("tailrace.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                return Optional.empty();
            }
            return Optional.of(lock);
        } catch (FileAlreadyExistsException e) {
            throw new CannotStart(e.getFile() + " is a file. Name a folder with --data.");
        } catch (AccessDeniedException e) {
            throw new CannotStart("This user may not write to the data folder", e);
        } catch (IOException e) {
            throw new CannotStart("Cannot write to the data folder", e);
        }
    }
}
