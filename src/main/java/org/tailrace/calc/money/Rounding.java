package org.tailrace.calc.money;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** How a scheme's money is rounded: half up to its decimals in the books, and to its smallest coin in the hand. */
public record Rounding(int decimals, BigDecimal smallestCoin) {
    public Rounding {
        if (decimals < 0 || smallestCoin.signum() <= 0) {
            throw new IllegalArgumentException("Decimals cannot be negative, and the smallest coin must be above zero");
        }
    }

    /** For a currency whose smallest unit is still a coin in use. */
    public static Rounding to(int decimals) {
        return new Rounding(decimals, BigDecimal.ONE.movePointLeft(decimals));
    }

    public BigDecimal money(BigDecimal amount) {
        return amount.setScale(decimals, RoundingMode.HALF_UP);
    }

    public BigDecimal zero() {
        return money(BigDecimal.ZERO);
    }

    public BigDecimal percentOf(BigDecimal percent, BigDecimal amount) {
        return money(amount.multiply(percent).movePointLeft(2));
    }

    public boolean isExact(BigDecimal amount) {
        return money(amount).compareTo(amount) == 0;
    }

    /** Less than the smallest coin cannot be paid, so it is never chased. */
    public boolean isWorthChasing(BigDecimal owed) {
        return owed.compareTo(smallestCoin) >= 0;
    }

    /** What to ask for in cash. The difference stays on the account, and is less than a coin either way. */
    public BigDecimal cash(BigDecimal owed) {
        if (!isWorthChasing(owed)) {
            return zero();
        }
        return money(owed.divide(smallestCoin, 0, RoundingMode.HALF_UP).multiply(smallestCoin));
    }
}
