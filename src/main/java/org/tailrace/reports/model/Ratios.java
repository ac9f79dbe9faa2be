package org.tailrace.reports.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Divisions whose answer is null when it cannot be known. */
public final class Ratios {
    private Ratios() {}

    /** To one decimal. */
    public static @Nullable BigDecimal percent(@Nullable BigDecimal part, @Nullable BigDecimal whole) {
        return part == null ? null : each(part.movePointRight(2), whole, 1);
    }

    /** What the part falls short of the whole, in percent of the whole. */
    public static @Nullable BigDecimal shortfall(@Nullable BigDecimal part, @Nullable BigDecimal whole) {
        return part == null || whole == null ? null : percent(whole.subtract(part), whole);
    }

    public static @Nullable BigDecimal each(@Nullable BigDecimal amount, @Nullable BigDecimal units, int decimals) {
        return amount == null || units == null || units.signum() <= 0
                ? null
                : amount.divide(units, decimals, RoundingMode.HALF_UP);
    }
}
