package org.tailrace.calc.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What one register showed on a day, before any multiplier. */
public record Reading(
        long id,
        Register register,
        ReadingKind kind,
        LocalDate date,
        BigDecimal value,
        @Nullable BigDecimal demandKw) {}
