package org.tailrace.calc.sts;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A token's 16-bit amount: tenths of a kWh, or watts, in steps that widen as it grows. The fields rise with it. */
public final class TransferAmount {
    public static final int LARGEST_FIELD = 0xFFFF;

    private static final int MANTISSA_BITS = 14;
    private static final long[] START = {0, 16_384, 180_224, 1_818_624};
    private static final long[] STEP = {1, 10, 100, 1_000};

    private TransferAmount() {}

    /** The smallest amount that is not below the request. */
    public static int field(BigDecimal units) {
        if (units.signum() < 0) {
            throw new IllegalArgumentException("An amount cannot be negative");
        }
        if (units.compareTo(BigDecimal.valueOf(units(LARGEST_FIELD))) > 0) {
            throw new StsFault(StsFault.Cause.AMOUNT_TOO_LARGE);
        }
        long whole = units.setScale(0, RoundingMode.CEILING).longValueExact();
        int exponent = 0;
        while (whole > units(((exponent + 1) << MANTISSA_BITS) - 1)) {
            exponent++;
        }
        long above = Math.max(0, whole - START[exponent]);
        return (exponent << MANTISSA_BITS) | (int) ((above + STEP[exponent] - 1) / STEP[exponent]);
    }

    public static int fieldForKwh(BigDecimal kwh) {
        return field(kwh.movePointRight(1));
    }

    public static long units(int field) {
        int exponent = field >>> MANTISSA_BITS;
        return START[exponent] + (field & ((1 << MANTISSA_BITS) - 1)) * STEP[exponent];
    }

    public static BigDecimal kwh(int field) {
        return BigDecimal.valueOf(units(field), 1);
    }
}
