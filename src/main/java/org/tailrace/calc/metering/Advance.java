package org.tailrace.calc.metering;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How far a register moved between two readings, in kWh, and whether that can be believed. */
public record Advance(BigDecimal kwh, Verdict verdict) {
    /** With no history to go by, a rollover may stand for this many units a month. */
    private static final BigDecimal ROLLOVER_UNITS = BigDecimal.valueOf(1_000);

    private static final BigDecimal ROLLOVER_TIMES_USUAL = BigDecimal.valueOf(5);
    private static final BigDecimal ROLLOVER_SHARE_OF_DIAL = new BigDecimal("0.25");
    private static final BigDecimal HIGH_TIMES_USUAL = BigDecimal.valueOf(3);
    /** Three times almost nothing is not worth a clerk's time. */
    private static final BigDecimal HIGH_LEAST_KWH = BigDecimal.valueOf(30);

    private static final BigDecimal HIGH_WITHOUT_HISTORY_KWH = BigDecimal.valueOf(500);

    /** Only {@code BACKWARDS} cannot be billed. */
    public enum Verdict {
        NORMAL,
        ZERO,
        HIGH,
        ROLLOVER,
        BACKWARDS
    }

    /** @param usualKwh a usual month's use, if there is any history */
    public static Advance between(
            BigDecimal last, BigDecimal now, Fitting meter, int months, @Nullable BigDecimal usualKwh) {
        BigDecimal units = now.subtract(last);
        if (units.signum() >= 0) {
            BigDecimal kwh = Kwh.tidy(units.multiply(meter.multiplier()));
            return new Advance(
                    kwh,
                    kwh.signum() == 0 ? Verdict.ZERO : isHigh(kwh, months, usualKwh) ? Verdict.HIGH : Verdict.NORMAL);
        }
        Integer digits = meter.digits();
        if (digits != null) {
            BigDecimal dial = BigDecimal.TEN.pow(digits);
            BigDecimal wrapped = units.add(dial);
            BigDecimal kwh = Kwh.tidy(wrapped.multiply(meter.multiplier()));
            BigDecimal mostKwh = ROLLOVER_UNITS
                    .multiply(meter.multiplier())
                    .max(usualKwh == null ? BigDecimal.ZERO : usualKwh.multiply(ROLLOVER_TIMES_USUAL))
                    .multiply(BigDecimal.valueOf(months));
            if (last.compareTo(dial) < 0
                    && wrapped.compareTo(dial.multiply(ROLLOVER_SHARE_OF_DIAL)) <= 0
                    && kwh.compareTo(mostKwh) <= 0) {
                return new Advance(kwh, Verdict.ROLLOVER);
            }
        }
        return new Advance(BigDecimal.ZERO, Verdict.BACKWARDS);
    }

    public static boolean isHigh(BigDecimal kwh, int months, @Nullable BigDecimal usualKwh) {
        return kwh.compareTo(highAbove(months, usualKwh)) > 0;
    }

    public static BigDecimal highAbove(int months, @Nullable BigDecimal usualKwh) {
        BigDecimal monthly = usualKwh == null
                ? HIGH_WITHOUT_HISTORY_KWH
                : usualKwh.multiply(HIGH_TIMES_USUAL).max(HIGH_LEAST_KWH);
        return monthly.multiply(BigDecimal.valueOf(months));
    }
}
