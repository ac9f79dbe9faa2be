package org.tailrace.calc.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One meter's stay at one customer's.
 *
 * @param digits how many the register has before its point; if unknown, it is never taken to have rolled over
 */
public record Fitting(
        long id,
        long customerId,
        String serial,
        @Nullable Integer digits,
        BigDecimal multiplier,
        List<Register> registers,
        boolean measuresDemand,
        LocalDate fittedOn,
        @Nullable LocalDate removedOn) {
    public Fitting {
        registers = List.copyOf(registers);
    }

    public boolean wasRemovedBy(LocalDate day) {
        return removedOn != null && !removedOn.isAfter(day);
    }
}
