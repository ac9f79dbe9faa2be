package org.tailrace.calc.finance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.tailrace.calc.money.Rounding;

/** Straight-line depreciation by whole months. */
public final class StraightLine {
    private StraightLine() {}

    /**
     * One month's share of what is still to be written down. Spreading the remainder each time makes the last month come
     * out exactly, and lets a changed service life take effect without touching the past.
     *
     * @param monthsLeft counting this one; an asset past its life is written down at once
     */
    public static BigDecimal month(BigDecimal remaining, long monthsLeft, Rounding rounding) {
        return remaining
                .max(BigDecimal.ZERO)
                .divide(BigDecimal.valueOf(Math.max(1, monthsLeft)), rounding.decimals(), RoundingMode.HALF_UP);
    }

    /** What has been written down after some months of a life. */
    public static BigDecimal after(BigDecimal depreciable, long months, long lifeMonths, Rounding rounding) {
        return depreciable
                .multiply(BigDecimal.valueOf(Math.max(0, Math.min(months, lifeMonths))))
                .divide(BigDecimal.valueOf(lifeMonths), rounding.decimals(), RoundingMode.HALF_UP);
    }
}
