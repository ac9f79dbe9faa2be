package org.tailrace.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Register;
import org.tailrace.platform.text.Refusal;

/** What a meter can show at all. Whether that can be believed is for {@link Advance} to say. */
public final class Dials {
    public static final int MOST_DIGITS = 12;

    private static final int MOST_DECIMALS = 6;

    private Dials() {}

    /** A register's field within a group, such as {@code last.total}. */
    public static String field(String group, Register register) {
        return group + "." + register.name().toLowerCase(Locale.ROOT);
    }

    public static boolean fits(BigDecimal value, int digits) {
        return value.compareTo(BigDecimal.TEN.pow(digits)) < 0;
    }

    public static void requireFits(String field, BigDecimal value, @Nullable Integer digits) {
        if (value.signum() < 0) {
            throw Refusal.invalid("platform.input.notNegative").at(field);
        }
        if (digits != null && !fits(value, digits)) {
            throw Refusal.invalid("metering.tooLong", digits).at(field);
        }
        if (!fits(value, MOST_DIGITS) || value.stripTrailingZeros().scale() > MOST_DECIMALS) {
            throw Refusal.invalid("platform.input.digits", MOST_DIGITS, MOST_DECIMALS)
                    .at(field);
        }
    }

    public static void requireDemand(String field, @Nullable BigDecimal demandKw) {
        if (demandKw != null) {
            requireFits(field, demandKw, null);
        }
    }

    /** A value for a register that the meter lacks would otherwise be dropped in silence. */
    public static void requireRegisters(String group, Collection<Register> given, Fitting meter) {
        for (Register register : given) {
            if (!meter.registers().contains(register)) {
                throw Refusal.invalid("metering.noSuchRegister", meter.serial(), register)
                        .at(field(group, register));
            }
        }
    }

    public static void requireWithin(Fitting fitting, LocalDate date) {
        if (date.isBefore(fitting.fittedOn())) {
            throw Refusal.invalid("metering.reading.beforeFitted", fitting.serial(), fitting.fittedOn())
                    .at("date");
        }
        if (fitting.wasRemovedBy(date.minusDays(1))) {
            throw Refusal.invalid("metering.reading.afterRemoved", fitting.serial(), fitting.removedOn())
                    .at("date");
        }
    }

    public static boolean isSame(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one == null ? other == null : other != null && one.compareTo(other) == 0;
    }
}
