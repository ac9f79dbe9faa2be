package org.tailrace.calc.reliability;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Customers' time without supply, with every minute counted once. Where outages overlap, the time belongs to a fault
 * before a planned outage, and otherwise to the one that came first. Outages of one kind that overlap or touch are one
 * interruption, counted when it begins; its minutes count where they fall.
 */
public final class SupplyHistory {
    private static final Comparator<Interruption> IN_TIME =
            Comparator.comparing(Interruption::off).thenComparingLong(Interruption::outage);

    /** A piece of an interruption that no other piece overlaps. {@code begins} if the customer had supply just before. */
    private record Piece(Interruption time, boolean begins) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final List<Piece> anyFault;

    public SupplyHistory(Collection<Interruption> interruptions) {
        for (List<Interruption> own : interruptions.stream()
                .collect(Collectors.groupingBy(Interruption::customer))
                .values()) {
            List<Piece> faults = once(own.stream().filter(one -> !one.planned()).toList());
            pieces.addAll(faults);
            pieces.addAll(
                    without(once(own.stream().filter(Interruption::planned).toList()), faults));
        }
        Map<Long, Interruption> longest = new HashMap<>();
        interruptions.stream()
                .filter(one -> !one.planned())
                .forEach(one -> longest.merge(one.outage(), one, (a, b) -> a.on().isAfter(b.on()) ? a : b));
        anyFault = once(longest.values());
    }

    /** @param customers how many were served from {@code start} up to {@code end} */
    public Reliability between(Instant start, Instant end, int customers) {
        Map<Cause, Tally> causes = new EnumMap<>(Cause.class);
        Tally planned = new Tally();
        for (Piece piece : pieces) {
            long seconds = secondsWithin(piece.time(), start, end);
            if (seconds > 0) {
                Tally tally = piece.time().planned()
                        ? planned
                        : causes.computeIfAbsent(piece.time().cause(), cause -> new Tally());
                tally.seconds += seconds;
                if (piece.begins() && !piece.time().off().isBefore(start)) {
                    tally.interruptions++;
                    tally.outages.add(piece.time().outage());
                }
            }
        }
        Map<Cause, Indices> byCause = new EnumMap<>(Cause.class);
        causes.forEach((cause, tally) -> byCause.put(cause, tally.over(customers)));
        return new Reliability(
                Math.max(0, end.getEpochSecond() - start.getEpochSecond()) / 60.0,
                anyFault.stream()
                                .mapToLong(piece -> secondsWithin(piece.time(), start, end))
                                .sum()
                        / 60.0,
                byCause,
                planned.over(customers));
    }

    /** In order of time, each cut down to what the earlier ones do not cover. */
    private static List<Piece> once(Collection<Interruption> overlapping) {
        List<Piece> kept = new ArrayList<>();
        Instant covered = Instant.MIN;
        for (Interruption next : overlapping.stream().sorted(IN_TIME).toList()) {
            if (next.on().isAfter(covered) && next.on().isAfter(next.off())) {
                boolean begins = next.off().isAfter(covered);
                kept.add(new Piece(begins ? next : next.between(covered, next.on()), begins));
                covered = next.on();
            }
        }
        return kept;
    }

    /** What the faults leave of the planned pieces. The first that is left of an interruption begins it. */
    private static List<Piece> without(List<Piece> planned, List<Piece> faults) {
        List<Piece> kept = new ArrayList<>();
        boolean begins = false;
        for (Piece piece : planned) {
            begins |= piece.begins();
            Instant from = piece.time().off();
            for (Piece fault : faults) {
                if (fault.time().on().isAfter(from)
                        && fault.time().off().isBefore(piece.time().on())) {
                    if (fault.time().off().isAfter(from)) {
                        kept.add(new Piece(
                                piece.time().between(from, fault.time().off()), begins));
                        begins = false;
                    }
                    from = fault.time().on();
                }
            }
            if (from.isBefore(piece.time().on())) {
                kept.add(new Piece(piece.time().between(from, piece.time().on()), begins));
                begins = false;
            }
        }
        return kept;
    }

    private static long secondsWithin(Interruption time, Instant start, Instant end) {
        return Math.max(
                0,
                Math.min(time.on().getEpochSecond(), end.getEpochSecond())
                        - Math.max(time.off().getEpochSecond(), start.getEpochSecond()));
    }

    private static final class Tally {
        private final Set<Long> outages = new HashSet<>();
        private long seconds;
        private long interruptions;

        Indices over(int customers) {
            return customers == 0
                    ? Indices.NONE
                    : new Indices(seconds / 60.0 / customers, (double) interruptions / customers, outages.size());
        }
    }
}
