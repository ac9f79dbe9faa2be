package org.tailrace.calc.rating;

import java.math.BigDecimal;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Register;

/**
 * A line of a bill. Where there is a price, the amount is quantity × price, and × the months for what is charged
 * monthly. For a discount or tax the quantity is what it is taken on, and the price is the percentage.
 *
 * @param aboveKwh with {@code upToKwh}, the block's limits for this length of supply; absent for a single price
 */
public record Charge(
        Kind kind,
        @Nullable Register register,
        @Nullable BigDecimal aboveKwh,
        @Nullable BigDecimal upToKwh,
        @Nullable BigDecimal quantity,
        @Nullable BigDecimal price,
        BigDecimal amount) {

    /** In the order of a bill. */
    public enum Kind {
        FIXED,
        LAMPS,
        /** The quantity is the rating in watts, and does not multiply the price. */
        RATING,
        ENERGY,
        DEMAND,
        /** Demand that the ratchet raised above what was measured. */
        RATCHETED_DEMAND,
        /** The quantity is the minimum bill, and the amount is what was lacking. */
        MINIMUM,
        LIFELINE,
        TAX,
        ESTIMATES_RETURNED,
        ESTIMATED_TAX_RETURNED,
        LATE_FEE,
        INSTALMENT
    }

    public static Charge of(Kind kind, @Nullable BigDecimal quantity, @Nullable BigDecimal price, BigDecimal amount) {
        return new Charge(kind, null, null, null, quantity, price, amount);
    }

    public static BigDecimal total(Collection<Charge> charges) {
        return charges.stream().map(Charge::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
