package org.tailrace.calc.rating;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.metering.Kwh;

/** A length of supply in months. It is a fraction, so that 10 days of 30 is exactly a third. */
public record Months(long numerator, long denominator) {
    public static final Months NONE = new Months(0, 1);
    public static final Months ONE = new Months(1, 1);

    public Months {
        long common = BigInteger.valueOf(numerator)
                .gcd(BigInteger.valueOf(denominator))
                .longValueExact();
        numerator /= common;
        denominator /= common;
    }

    /** Each day counts as a share of its own month. Both ends are included. */
    public static Months between(LocalDate first, LocalDate last, SchemeCalendar calendar) {
        Months months = NONE;
        for (LocalDate day = first; !day.isAfter(last); ) {
            Period period = calendar.periodOf(day);
            LocalDate end = last.isBefore(period.last()) ? last : period.last();
            months = months.plus(new Months(ChronoUnit.DAYS.between(day, end) + 1, period.days()));
            day = end.plusDays(1);
        }
        return months;
    }

    public Months plus(Months other) {
        return new Months(
                numerator * other.denominator + other.numerator * denominator, denominator * other.denominator);
    }

    public BigDecimal times(BigDecimal monthly, int decimals) {
        return monthly.multiply(BigDecimal.valueOf(numerator))
                .divide(BigDecimal.valueOf(denominator), decimals, RoundingMode.HALF_UP);
    }

    /** For showing; amounts are worked out from the fraction. */
    public BigDecimal asDecimal() {
        return Kwh.tidy(times(BigDecimal.ONE, 4));
    }

    public int roundedUp() {
        return Math.toIntExact((numerator + denominator - 1) / denominator);
    }
}
