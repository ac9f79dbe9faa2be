package org.tailrace.bench;

import java.util.List;
import java.util.Locale;
import org.tailrace.testing.Together;

/** Times work, alone or from several clients. */
final class Stopwatch {
    static final int CLIENTS = 8;

    interface Work {
        void run() throws Exception;
    }

    /** One client's share, on a connection of its own. It returns how much it did. */
    interface Share {
        int run(int client) throws Exception;
    }

    private Stopwatch() {}

    static double seconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** How much all the clients did in a second. */
    static double rate(Share share) {
        long start = System.nanoTime();
        List<Integer> done = Together.run(CLIENTS, client -> {
            try {
                return share.run(client);
            } catch (Exception e) {
                throw new AssertionError(e);
            }
        });
        return done.stream().mapToInt(count -> count).sum() / ((System.nanoTime() - start) / 1e9);
    }

    /** Repeats work for so long, and returns how often. */
    static int repeat(int seconds, Work work) throws Exception {
        int done = 0;
        for (long end = System.nanoTime() + seconds * 1_000_000_000L; System.nanoTime() < end; done++) {
            work.run();
        }
        return done;
    }

    static void report(String label, String format, Object... figures) {
        System.out.printf(Locale.ROOT, "BENCHMARK %-52s %s%n", label, String.format(Locale.ROOT, format, figures));
    }
}
