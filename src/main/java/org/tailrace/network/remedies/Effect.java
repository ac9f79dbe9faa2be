package org.tailrace.network.remedies;

import java.util.Comparator;

/**
 * How things stand, for comparing remedies.
 *
 * @param lowestPerUnit of those whom the remedy is for; 0 where the volts collapse
 */
public record Effect(int problems, double lowestPerUnit) {
    public static final Effect COLLAPSE = new Effect(Integer.MAX_VALUE, 0);
    public static final Comparator<Effect> BEST_FIRST =
            Comparator.comparingInt(Effect::problems).thenComparingDouble(effect -> -effect.lowestPerUnit());
    private static final double WORTH_PER_UNIT = 0.001;

    public boolean isWorthMoreThan(Effect before) {
        return problems < before.problems
                || (problems == before.problems && lowestPerUnit > before.lowestPerUnit + WORTH_PER_UNIT);
    }
}
