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
import org.tailrace.platform.CannotStart;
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
        System.setProperty("quarkus.http.host-enabled", "false");
        System.setProperty("quarkus.scheduler.enabled", "false");
        return new Application(1).start(() -> DataFolder.visit(data), task);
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
            DataFolder folder = data.get();
            opened.complete(Optional.of(folder));
            folder.login().asConfiguration().forEach(System::setProperty);
            if (folder.isShared()) {
                System.setProperty("quarkus.flyway.migrate-at-start", "false");
            }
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

    private void stop() {
        stopping = true;
        Optional<DataFolder> folder = opened.join();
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
