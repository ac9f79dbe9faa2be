package org.tailrace.metering;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Register;

/** What a meter shows: its total or, on a time-of-use meter, the registers that it has. */
public record RegisterValues(
        @Nullable BigDecimal total,
        @Nullable BigDecimal day,
        @Nullable BigDecimal peak,
        @Nullable BigDecimal night) {

    public static RegisterValues ofTotal(BigDecimal total) {
        return new RegisterValues(total, null, null, null);
    }

    public static RegisterValues of(Map<Register, BigDecimal> values) {
        return new RegisterValues(
                values.get(Register.TOTAL),
                values.get(Register.DAY),
                values.get(Register.PEAK),
                values.get(Register.NIGHT));
    }

    /** Those that were given. */
    public static Map<Register, BigDecimal> byRegister(@Nullable RegisterValues values) {
        Map<Register, BigDecimal> given = new EnumMap<>(Register.class);
        if (values != null) {
            for (Register register : Register.values()) {
                Optional.ofNullable(values.on(register)).ifPresent(value -> given.put(register, value));
            }
        }
        return given;
    }

    private @Nullable BigDecimal on(Register register) {
        return switch (register) {
            case TOTAL -> total;
            case DAY -> day;
            case PEAK -> peak;
            case NIGHT -> night;
        };
    }
}
