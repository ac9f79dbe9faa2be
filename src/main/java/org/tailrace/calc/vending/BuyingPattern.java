package org.tailrace.calc.vending;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a prepaid customer has been buying. Purchases that stop or fall are the usual sign of a bypassed meter.
 *
 * @param since the first purchase or, if there is none, the start of prepayment
 * @param earlierKwh in the {@link #EARLIER_DAYS} before the {@link #RECENT_DAYS}
 */
public record BuyingPattern(
        LocalDate since, @Nullable LocalDate lastOn, BigDecimal lastKwh, BigDecimal recentKwh, BigDecimal earlierKwh) {
    public static final int RECENT_DAYS = 60;
    public static final int EARLIER_DAYS = 180;

    private static final int MONTH_DAYS = 30;
    private static final BigDecimal TWICE = BigDecimal.valueOf(2);

    public enum Sign {
        NEVER_BOUGHT,
        STOPPED,
        FALLEN
    }

    public Optional<Sign> sign(LocalDate today) {
        long idleDays = ChronoUnit.DAYS.between(requireNonNullElse(lastOn, since), today);
        if (lastOn == null) {
            return Optional.of(Sign.NEVER_BOUGHT).filter(sign -> idleDays > MONTH_DAYS);
        }
        BigDecimal usual = usualMonthlyKwh(today);
        // Someone who bought a season's worth at once has not stopped until that should have run out.
        if (usual != null
                && usual.signum() > 0
                && lastKwh.compareTo(overDays(usual, idleDays)) > 0
                && idleDays > MONTH_DAYS) {
            return Optional.empty();
        } else if (idleDays > MONTH_DAYS) {
            return Optional.of(Sign.STOPPED);
        }
        return Optional.of(Sign.FALLEN)
                .filter(sign ->
                        usual != null && recentMonthlyKwh().multiply(TWICE).compareTo(usual) < 0);
    }

    /** Absent until there is a month of history before the recent days. */
    public @Nullable BigDecimal usualMonthlyKwh(LocalDate today) {
        long days = Math.min(EARLIER_DAYS, ChronoUnit.DAYS.between(since, today) - RECENT_DAYS + 1);
        return days < MONTH_DAYS ? null : monthly(earlierKwh, days);
    }

    public BigDecimal recentMonthlyKwh() {
        return monthly(recentKwh, RECENT_DAYS);
    }

    private static BigDecimal monthly(BigDecimal kwh, long days) {
        return kwh.multiply(BigDecimal.valueOf(MONTH_DAYS)).divide(BigDecimal.valueOf(days), 1, RoundingMode.HALF_UP);
    }

    private static BigDecimal overDays(BigDecimal monthlyKwh, long days) {
        return monthlyKwh
                .multiply(BigDecimal.valueOf(days))
                .divide(BigDecimal.valueOf(MONTH_DAYS), 1, RoundingMode.HALF_UP);
    }
}
