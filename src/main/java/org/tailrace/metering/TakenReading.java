package org.tailrace.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.metering.Register;

/** A checked reading, ready to store. */
public record TakenReading(
        long fittingId,
        Register register,
        ReadingKind kind,
        LocalDate date,
        BigDecimal value,
        @Nullable BigDecimal demandKw) {}
