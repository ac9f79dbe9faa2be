package org.tailrace.network.study;

import java.util.Set;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.calc.loadflow.Phase;

/**
 * A customer as the network sees them.
 *
 * @param node as the network spells it
 * @param isMovable whether a remedy may put them on another phase
 */
public record Hookup(String account, String name, String node, Set<Phase> phases, DayLoad load, boolean isMovable) {
    public Hookup on(Set<Phase> other) {
        return new Hookup(account, name, node, other, load, isMovable);
    }

    /** The node at the far end of their service drop. */
    String meter() {
        return node + " (" + account + ")";
    }
}
