package org.tailrace.calc.loadflow;

import java.util.Collections;
import java.util.Set;

/**
 * How a transformer passes volts on and current back. A secondary phase gets {@code gain} × the volts between two
 * primary phases, or between one and the return; the same gain takes its current back to them.
 */
record Coupling(Set<Phase> primary, double gain) {
    static final int RETURN = -1;

    static Coupling of(Network.Transformer transformer) {
        double ratio = transformer.secondaryVolts() / transformer.primaryVolts() * (1 + transformer.tapPercent() / 100);
        return new Coupling(transformer.phases(), transformer.phases().size() == 3 ? ratio / Math.sqrt(3) : ratio);
    }

    Set<Phase> secondary() {
        return primary.size() == 3 ? Phase.ALL : Set.of(Collections.min(primary));
    }

    boolean feeds(int phase) {
        return primary.size() == 3 || Collections.min(primary).index == phase;
    }

    /** A winding starts on the phase whose name its secondary has, and ends on this one. */
    int otherEnd(int phase) {
        return switch (primary.size()) {
            case 3 -> (phase + 1) % 3;
            case 2 -> Collections.max(primary).index;
            default -> RETURN;
        };
    }
}
