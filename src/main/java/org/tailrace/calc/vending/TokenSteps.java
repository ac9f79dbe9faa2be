package org.tailrace.calc.vending;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import org.tailrace.calc.metering.Kwh;

/**
 * The amounts of energy that a meter's tokens can carry, numbered upwards from nothing.
 *
 * @param most the number of the largest
 */
public record TokenSteps(long most, LongFunction<BigDecimal> amounts) {
    private static final int KWH_DECIMALS = 6;

    /** For a meter that counts whole units of its own. */
    public static TokenSteps ofUnits(BigDecimal unitsPerKwh, long mostUnits) {
        return new TokenSteps(
                mostUnits, units -> BigDecimal.valueOf(units).divide(unitsPerKwh, KWH_DECIMALS, RoundingMode.HALF_UP));
    }

    public BigDecimal kwh(long step) {
        return Kwh.tidy(amounts.apply(step));
    }

    /** The smallest step that carries this much, if any does. */
    public OptionalLong atLeast(BigDecimal kwh) {
        if (kwh.signum() <= 0) {
            return OptionalLong.of(0);
        }
        long below = last(most, step -> kwh(step).compareTo(kwh) < 0);
        return below == most ? OptionalLong.empty() : OptionalLong.of(below + 1);
    }

    /** The last step up to a limit that passes a test which, once failed, is never passed again. Step 0 is not tested. */
    static long last(long limit, LongPredicate passes) {
        long good = 0;
        long bad = 1;
        // Most sales are small, so the search widens from below before it narrows.
        while (bad <= limit && passes.test(bad)) {
            good = bad;
            bad *= 4;
        }
        bad = Math.min(bad, limit + 1);
        while (bad - good > 1) {
            long middle = (good + bad) / 2;
            if (passes.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
