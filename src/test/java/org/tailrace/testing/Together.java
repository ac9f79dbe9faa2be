package org.tailrace.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs work on several threads that all start at the same moment. */
public final class Together {
    private Together() {}

    public static <T> List<T> run(int copies, IntFunction<T> work) {
        ExecutorService threads = Executors.newFixedThreadPool(copies);
        Phaser start = new Phaser(copies);
        try {
            List<CompletableFuture<T>> running = IntStream.range(0, copies)
                    .mapToObj(copy -> CompletableFuture.supplyAsync(
                            () -> {
                                start.arriveAndAwaitAdvance();
                                return work.apply(copy);
                            },
                            threads))
                    .toList();
            return running.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }
}
