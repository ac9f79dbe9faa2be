package org.tailrace.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.CannotStart;
import org.tailrace.platform.postgres.DatabaseLogin;
import org.tailrace.platform.postgres.EmbeddedPostgres;
import org.tailrace.platform.postgres.ExternalPostgres;
import org.tailrace.platform.postgres.Folders;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.keys.MasterKeyPlace;

/** The folder that holds an installation's data, and the database that goes with it. One program serves it at a time. */
final class DataFolder implements AutoCloseable {
    private static final String DATABASE = "tailrace";
    private static final String POSTGRES = "postgres";
    /** A restored database gets its real name last of all, so a restore that is cut short can just be run again. */
    private static final String UNFINISHED = "postgres.restoring";

    /** What an empty folder may hold. */
    private static final Set<String> NO_DATA =
            Set.of("tailrace.lock", UNFINISHED, "master.key", "master-key.place", "lost+found", ".DS_Store");

    private final Path path;
    private final @Nullable FileChannel lock;
    private final @Nullable EmbeddedPostgres embedded;
    private final DatabaseLogin login;
    private volatile boolean restored;

    private DataFolder(
            Path path, @Nullable FileChannel lock, @Nullable EmbeddedPostgres embedded, DatabaseLogin login) {
        this.path = path;
        this.lock = lock;
        this.embedded = embedded;
        this.login = login;
    }

    /** Makes the folder and its database if need be. */
    static DataFolder open(Path folder) {
        DataFolder opened = own(folder, POSTGRES);
        MasterKeyPlace.note(folder, opened.keyFile());
        return opened;
    }

    /** For a restore. What goes into it stays only if {@link #keepRestored} is called. */
    static DataFolder empty(Path folder) {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                if (!files.allMatch(file -> NO_DATA.contains(String.valueOf(file.getFileName())))) {
                    throw Refusal.conflict("backup.cli.notEmpty", folder.toString());
                }
            } catch (IOException e) {
                throw new CannotStart("Cannot read the data folder", e);
            }
        }
        return own(folder, UNFINISHED);
    }

    /** For a short command. It makes nothing, and shares the database if another program is serving the folder. */
    static DataFolder visit(Path folder) {
        Optional<DatabaseLogin> external = external();
        if (external.isPresent()) {
            return new DataFolder(folder, null, null, external.get());
        }
        if (!Files.isDirectory(folder.resolve(POSTGRES))) {
            throw new CannotStart("There is no Tailrace data in " + folder + ". Name its folder with --data.");
        }
        return lock(folder)
                .map(lock -> start(lock, folder, POSTGRES))
                .orElseGet(() -> new DataFolder(
                        folder, null, null, EmbeddedPostgres.runningLogin(folder.resolve(POSTGRES), DATABASE)));
    }

    /** Whether another program may be serving this database. */
    boolean isShared() {
        return lock == null;
    }

    Path path() {
        return path;
    }

    Path keyFile() {
        return isShared() ? MasterKeyPlace.ofServer(path, System.getenv()) : MasterKeyPlace.of(path, System.getenv());
    }

    /** Empty unless this program runs it. */
    Optional<EmbeddedPostgres> database() {
        return Optional.ofNullable(embedded);
    }

    void keepRestored() {
        restored = true;
    }

    DatabaseLogin login() {
        return login;
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            if (embedded != null) {
                embedded.close();
                if (restored) {
                    Files.move(path.resolve(UNFINISHED), path.resolve(POSTGRES), StandardCopyOption.ATOMIC_MOVE);
                    Folders.syncNames(path);
                } else if (!Files.exists(path.resolve(POSTGRES))) {
                    Folders.delete(path.resolve(UNFINISHED));
                }
            }
        }
    }

    static String environment(String name) {
        return requireNonNullElse(System.getenv(name), "");
    }

    private static DataFolder own(Path folder, String database) {
        FileChannel lock = lock(folder)
                .orElseThrow(
                        () -> new CannotStart("Tailrace is already running on " + folder + ". Stop that one first."));
        return external()
                .map(login -> new DataFolder(folder, lock, null, login))
                .orElseGet(() -> start(lock, folder, database));
    }

    private static DataFolder start(FileChannel lock, Path folder, String database) {
        EmbeddedPostgres postgres = EmbeddedPostgres.start(folder.resolve(database));
        try {
            // A restore that was killed may have left rows, and even a running server.
            return new DataFolder(
                    folder,
                    lock,
                    postgres,
                    database.equals(UNFINISHED) ? postgres.newDatabase(DATABASE) : postgres.database(DATABASE));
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
