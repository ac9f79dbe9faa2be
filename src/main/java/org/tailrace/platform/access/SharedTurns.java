package org.tailrace.platform.access;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets one caller's like writes, which would wait for the scheme's turn one by one, share a turn: one transaction, one set
 * of queries and one wait for the disk. None is answered before that has committed. If it fails, each is tried alone, so a
 * bad one gets its own refusal and costs the others nothing.
 */
@Singleton
public class SharedTurns {
    private static final int MOST = 50;
    private static final Duration LINGER = Duration.ofMillis(4);

    /** There is a line while one of its writes is being served, which is then its first. */
    private final Map<Kind, Deque<Ticket<?, ?>>> lines = new HashMap<>();

    private @Nullable Rush rush;

    private final Transactions transactions;
    private final Caller caller;

    SharedTurns(Transactions transactions, Caller caller) {
        this.transactions = transactions;
        this.caller = caller;
    }

    /**
     * @param write its class names the kind of work
     * @param touches two writes that have any of these in common never share a turn
     * @param work returns a result for each write, in order; it must be safe to repeat
     */
    public <W extends Record, R> R write(W write, List<Object> touches, Function<List<W>, List<R>> work) {
        Supplier<R> alone = () -> transactions.write(
                caller.scheme(), () -> work.apply(List.of(write)).get(0));
        if (caller.stage() != Caller.Stage.OUTSIDE) {
            return alone.get();
        }
        Kind kind = new Kind(caller.scheme(), caller.actor(), write.getClass());
        Ticket<W, R> own = new Ticket<>(write, touches, new CompletableFuture<>(), new CompletableFuture<>());
        enter(kind, own);
        if (own.leads().join()) {
            lead(kind, own, work);
        }
        return own.result().join().orElseGet(alone);
    }

    private <W, R> void lead(Kind kind, Ticket<W, R> own, Function<List<W>, List<R>> work) {
        List<Ticket<W, R>> sharing = new ArrayList<>(List.of(own));
        List<R> results = List.of();
        try {
            linger(kind);
            results = transactions.write(kind.scheme(), () -> {
                // Only now, since more may have come during the wait for the turn.
                gather(kind, sharing);
                return work.apply(sharing.stream().map(Ticket::write).toList());
            });
        } catch (RuntimeException e) {
            if (sharing.size() == 1) {
                throw e;
            }
        } finally {
            handOver(kind, sharing.size());
            for (int i = 0; i < sharing.size(); i++) {
                sharing.get(i).result().complete(i < results.size() ? Optional.of(results.get(i)) : Optional.empty());
                sharing.get(i).leads().complete(false);
            }
        }
    }

    private synchronized void enter(Kind kind, Ticket<?, ?> ticket) {
        Deque<Ticket<?, ?>> line = lines.computeIfAbsent(kind, first -> new ArrayDeque<>());
        line.add(ticket);
        notifyAll();
        line.element().leads().complete(true);
    }

    /** In a rush, those just answered are about to send again. A short wait for them halves the number of turns. */
    private synchronized void linger(Kind kind) {
        Rush last = rush;
        if (last == null || !last.kind().equals(kind)) {
            return;
        }
        try {
            while (requireNonNull(lines.get(kind)).size() < last.writers() && last.nanosLeft() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, last.nanosLeft());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    // A line's tickets are all of one kind.
    @SuppressWarnings("unchecked")
    private synchronized <W, R> void gather(Kind kind, List<Ticket<W, R>> sharing) {
        Set<Object> touched = new HashSet<>(sharing.get(0).touches());
        Iterator<Ticket<?, ?>> waiting = requireNonNull(lines.get(kind)).iterator();
        waiting.next();
        while (waiting.hasNext() && sharing.size() < MOST) {
            Ticket<W, R> next = (Ticket<W, R>) waiting.next();
            if (Collections.disjoint(touched, next.touches())) {
                sharing.add(next);
                waiting.remove();
            }
            // Also of one that is passed over, so that none overtakes it.
            touched.addAll(next.touches());
        }
    }

    private synchronized void handOver(Kind kind, int served) {
        Deque<Ticket<?, ?>> line = requireNonNull(lines.get(kind));
        line.remove();
        rush = new Rush(kind, served + line.size(), System.nanoTime() + LINGER.toNanos());
        if (line.isEmpty()) {
            lines.remove(kind);
        } else {
            line.element().leads().complete(true);
        }
    }

    private record Kind(Scheme scheme, Actor actor, Class<?> work) {}

    /** How many were writing when the latest turn ended. Someone who writes alone never waits. */
    private record Rush(Kind kind, int writers, long untilNanos) {
        long nanosLeft() {
            return untilNanos - System.nanoTime();
        }
    }

    /** An empty result says that the shared turn failed. */
    private record Ticket<W, R>(
            W write, List<Object> touches, CompletableFuture<Boolean> leads, CompletableFuture<Optional<R>> result) {}
}
