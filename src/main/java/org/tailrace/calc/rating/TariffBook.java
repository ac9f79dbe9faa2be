package org.tailrace.calc.rating;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** All of a scheme's tariffs, as dated versions. */
public final class TariffBook {
    /** In force from its date until the next version's. */
    public record Version(long id, String code, LocalDate validFrom, Prices prices) {}

    private final Map<String, NavigableMap<LocalDate, Version>> versions = new HashMap<>();

    /** Of two versions with one date, the later in the list replaces the earlier. */
    public TariffBook(List<Version> all) {
        all.forEach(version -> versions.computeIfAbsent(version.code(), code -> new TreeMap<>())
                .put(version.validFrom(), version));
    }

    public Optional<Version> on(String code, LocalDate day) {
        return Optional.ofNullable(of(code).floorEntry(day)).map(Map.Entry::getValue);
    }

    public Optional<LocalDate> nextChange(String code, LocalDate after) {
        return Optional.ofNullable(of(code).higherKey(after));
    }

    private NavigableMap<LocalDate, Version> of(String code) {
        return versions.getOrDefault(code, Collections.emptyNavigableMap());
    }
}
