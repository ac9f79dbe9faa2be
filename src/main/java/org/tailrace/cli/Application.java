package org.tailrace.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.tailrace.backup.BeforeUpgrade;
import org.tailrace.platform.CannotStart;
import org.tailrace.platform.postgres.EmbeddedPostgres;
import org.tailrace.platform.web.ApiDescriptionRoute;
import org.tailrace.prepayment.keys.MasterKeyPlace;
import org.tailrace.users.keys.KeyRing;

/** Runs Quarkus on a data folder, and stops the database only after it, even when asked to stop while starting. */
final class Application {
    private static final int SECONDS_TO_STOP = 30;

    private final CompletableFuture<Optional<DataFolder>> opened = new CompletableFuture<>();
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile boolean stopping;

    /** Stopping a server is no failure, but a check that was cut short has proved nothing. */
    private final int statusIfStopped;

    private Application(int statusIfStopped) {
        this.statusIfStopped = statusIfStopped;
    }

    static int run(Path data, Class<? extends QuarkusApplication> task) {
        requireSoundBootstrapKey();
        return new Application(0).start(() -> DataFolder.open(data), task);
    }

    /** For a task that serves nothing and then ends, even while another program is serving the folder. */
    static int visit(Path data, Class<? extends QuarkusApplication> task) {
        return visit(() -> DataFolder.visit(data), task);
    }

    static int visit(Supplier<DataFolder> data, Class<? extends QuarkusApplication> task) {
        System.setProperty("quarkus.http.host-enabled", "false");
        System.setProperty("quarkus.scheduler.enabled", "false");
        return new Application(1).start(data, task);
    }

    private static void requireSoundBootstrapKey() {
        String key = DataFolder.environment("TAILRACE_BOOTSTRAP_KEY");
        if (!key.isEmpty() && key.strip().length() < KeyRing.SHORTEST_BOOTSTRAP_KEY) {
            throw new CannotStart("TAILRACE_BOOTSTRAP_KEY is too short: it needs " + KeyRing.SHORTEST_BOOTSTRAP_KEY
                    + " characters or more. Set a longer one, or leave it unset.");
        }
    }

    private int start(Supplier<DataFolder> data, Class<? extends QuarkusApplication> task) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "stop-database"));
        try {
            CompletableFuture<Void> loaded = loadQuarkus();
            DataFolder folder = data.get();
            opened.complete(Optional.of(folder));
            loaded.join();
            folder.login().asConfiguration().forEach(System::setProperty);
            System.setProperty("tailrace.data.folder", folder.path().toString());
            System.setProperty(MasterKeyPlace.SETTING, folder.keyFile().toString());
            if (folder.isShared()) {
                System.setProperty("quarkus.flyway.migrate-at-start", "false");
            } else {
                boolean backUp =
                        DataFolder.environment("TAILRACE_SKIP_UPGRADE_BACKUP").isEmpty();
                BeforeUpgrade.protect(folder.login(), folder.path(), folder.keyFile(), backUp)
                        .ifPresent(file -> System.out.println(Words.of("backup.cli.beforeUpgrade", file.toString())));
            }
            folder.database().ifPresent(database -> database.watch(this::giveUp));
            if (stopping) {
                status.complete(statusIfStopped);
            } else {
                Quarkus.run(
                        task,
                        (code, failure) ->
                                status.complete(stopping ? statusIfStopped : failure == null && code != 1 ? 0 : 1));
            }
            return status.join();
        } finally {
            opened.complete(Optional.empty());
            status.complete(1);
        }
    }

    /** The longer half of Quarkus's start needs no database, so it can run while that starts. */
    private static CompletableFuture<Void> loadQuarkus() {
        ApiDescriptionRoute.skipParsing();
        // Both threads log, and must not both set logging up.
        Logger.getLogger(Application.class.getName());
        return CompletableFuture.runAsync(
                () -> {
                    try {
                        Class.forName("io.quarkus.runner.ApplicationImpl");
                    } catch (ClassNotFoundException e) {
                        throw new IllegalStateException(e);
                    }
                },
                work -> new Thread(work, "load-quarkus").start());
    }

    /** Pages that all fail would say less than a program that has stopped and says why. */
    private void giveUp(CannotStart cause) {
        System.err.println(cause.getMessage());
        status.complete(1);
        System.exit(1);
    }

    private void stop() {
        stopping = true;
        Optional<DataFolder> folder = opened.join();
        folder.flatMap(DataFolder::database).ifPresent(EmbeddedPostgres::stopWatching);
        int code =
                status.completeOnTimeout(1, SECONDS_TO_STOP, TimeUnit.SECONDS).join();
        try {
            if (folder.isPresent()) {
                folder.get().close();
            }
        } catch (IOException | UncheckedIOException e) {
            System.err.println("The database did not stop cleanly: " + e.getMessage());
            code = 1;
        }
        // Being asked to stop is no failure, but the JVM would report the signal's number.
        Runtime.getRuntime().halt(code);
    }
}
