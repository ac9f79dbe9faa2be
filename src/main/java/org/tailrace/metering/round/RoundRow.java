package org.tailrace.metering.round;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Advance;
import org.tailrace.calc.metering.Register;

/**
 * A meter on a month's round: where it stood before, and what has been entered for the month.
 *
 * @param due whether the customer was supplied in the month
 * @param asksDemand whether the meter measures demand or the tariff charges for it
 * @param kwh with the verdict, present once a register has been read
 */
public record RoundRow(
        String meter,
        String account,
        String name,
        @Nullable String address,
        @Nullable String route,
        BigDecimal multiplier,
        boolean due,
        boolean read,
        boolean asksDemand,
        List<Dial> registers,
        @Nullable BigDecimal demandKw,
        @Nullable BigDecimal kwh,
        Advance.@Nullable Verdict verdict) {

    /** One register's last reading before the month, and the month's own if there is one. */
    public record Dial(
            Register register,
            BigDecimal last,
            LocalDate lastDate,
            @Nullable BigDecimal reading,
            @Nullable LocalDate date) {}
}
