package org.tailrace.calc.metering;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Arithmetic on amounts of energy. */
public final class Kwh {
    private Kwh() {}

    /** Without trailing zeros: 37.5 and 40, never 37.50 or 4E+1. */
    public static BigDecimal tidy(BigDecimal kwh) {
        BigDecimal stripped = kwh.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    public static BigDecimal sum(Collection<BigDecimal> amounts) {
        return tidy(amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** Shares in proportion to the weights, which add up to the whole exactly. With no weight, the last takes all. */
    public static List<BigDecimal> split(BigDecimal kwh, List<Long> weights) {
        long total = weights.stream().mapToLong(Long::longValue).sum();
        List<BigDecimal> shares = new ArrayList<>();
        BigDecimal given = BigDecimal.ZERO;
        long weighed = 0;
        for (long weight : weights) {
            weighed += weight;
            // Rounding the running total, not each share, keeps every share at zero or more.
            BigDecimal upToHere = shares.size() == weights.size() - 1
                    ? kwh
                    : kwh.multiply(BigDecimal.valueOf(weighed))
                            .divide(
                                    BigDecimal.valueOf(Math.max(total, 1)),
                                    Math.max(2, kwh.scale()),
                                    RoundingMode.HALF_UP);
            shares.add(tidy(upToHere.subtract(given)));
            given = upToHere;
        }
        return shares;
    }
}
