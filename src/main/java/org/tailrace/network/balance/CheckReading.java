package org.tailrace.network.balance;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;

/** A month of a check meter. {@code kwh} is absent until the reading at the month's start is known. */
public record CheckReading(
        String meter,
        Period period,
        @Nullable BigDecimal startReading,
        BigDecimal reading,
        BigDecimal multiplier,
        @Nullable BigDecimal kwh) {}
