package org.tailrace.calc.finance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.money.Rounding;

/** Forecasts are worked in floating point, since they are powers and roots of guesses. They are shown as decimals. */
public final class Figures {
    private Figures() {}

    public static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** Absent where there is nothing to divide by. */
    public static @Nullable BigDecimal ratio(double amount, double per, int decimals) {
        return per > 0 && Double.isFinite(amount / per) ? rounded(amount / per, decimals) : null;
    }

    public static double fraction(BigDecimal percent) {
        return percent.doubleValue() / 100;
    }

    public static BigDecimal percentOf(BigDecimal percent, BigDecimal amount) {
        return amount.multiply(percent).movePointLeft(2);
    }

    /** A kWh is priced more finely than money is counted. */
    public static int priceDecimals(Rounding rounding) {
        return rounding.decimals() + 2;
    }
}
