package org.tailrace.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Runs Quarkus on a data folder, and stops the database only after it. */
final class Application {
    private Application() {}

    static int run(DataFolder folder, Class<? extends QuarkusApplication> task) {
        folder.login().asConfiguration().forEach(System::setProperty);
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(folder, status), "stop-database"));
        Quarkus.run(task, (code, failure) -> status.complete(failure == null && code != 1 ? 0 : 1));
        return status.join();
    }

    private static void stop(DataFolder folder, CompletableFuture<Integer> status) {
        int code = status.completeOnTimeout(1, 20, TimeUnit.SECONDS).join();
        try {
            folder.close();
        } catch (IOException | UncheckedIOException e) {
            System.err.println("The database did not stop cleanly: " + e.getMessage());
            code = 1;
        }
        // Being asked to stop is no failure, but the JVM would report the signal's number.
        Runtime.getRuntime().halt(code);
    }
}
