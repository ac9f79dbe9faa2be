package org.tailrace.calc.loadflow;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** In the order of rotation. */
public enum Phase {
    A(0),
    B(1),
    C(2);

    public static final Set<Phase> ALL = Collections.unmodifiableSet(EnumSet.allOf(Phase.class));

    final int index;

    Phase(int index) {
        this.index = index;
    }

    /** The phases named by such letters as {@code AC}, in order; all three if there are none. */
    public static Set<Phase> of(@Nullable String letters) {
        if (letters == null || letters.equals("ABC")) {
            return ALL;
        }
        Set<Phase> named = EnumSet.allOf(Phase.class);
        named.removeIf(phase -> !letters.contains(phase.name()));
        return named;
    }

    public static String letters(Set<Phase> phases) {
        return ALL.stream().filter(phases::contains).map(Phase::name).collect(Collectors.joining());
    }
}
