package org.tailrace.metering;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Register;

/**
 * A meter to fit, and what it shows.
 *
 * @param initial a value for each register that it has
 */
public record MeterSpec(
        String serial,
        @Nullable Integer digits,
        BigDecimal multiplier,
        boolean measuresDemand,
        Map<Register, BigDecimal> initial) {
    public static MeterSpec plain(String serial, @Nullable Integer digits, BigDecimal initial) {
        return new MeterSpec(serial, digits, BigDecimal.ONE, false, Map.of(Register.TOTAL, initial));
    }

    /** What makes two spellings the same meter. */
    public static String key(String serial) {
        return serial.toUpperCase(Locale.ROOT);
    }

    /** The subject of a meter's routine events in the audit trail, which would crowd its customer's history. */
    public static String subject(String serial) {
        return "meter:" + key(serial);
    }
}
