package org.tailrace.network.editing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.tailrace.network.Pole;

/** Finds the pole on which a line of a map was drawn. */
final class PoleFinder {
    static final int WITHIN_METRES = 5;
    private static final double WITHIN_DEGREES = WITHIN_METRES / 110_000.0;

    private final NavigableMap<Double, List<Pole>> byLatitude = new TreeMap<>();

    void add(Pole pole) {
        if (pole.latitude() != null) {
            byLatitude
                    .computeIfAbsent(pole.latitude(), latitude -> new ArrayList<>())
                    .add(pole);
        }
    }

    Optional<String> nearest(Pole position) {
        double latitude = requireNonNull(position.latitude());
        return byLatitude.subMap(latitude - WITHIN_DEGREES, latitude + WITHIN_DEGREES).values().stream()
                .flatMap(List::stream)
                .filter(pole -> metres(pole, position) <= WITHIN_METRES)
                .min(Comparator.comparingDouble(pole -> metres(pole, position)))
                .map(Pole::name);
    }

    static double metres(Pole one, Pole other) {
        return one.offsetFrom(other).orElseThrow().metres();
    }
}
