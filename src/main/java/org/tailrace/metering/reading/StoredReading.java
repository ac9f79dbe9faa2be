package org.tailrace.metering.reading;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Advance;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.metering.Register;

/**
 * A reading on record.
 *
 * @param period the month that it counts for
 * @param kwh the use since the month before, after the multiplier; absent for an initial or a withdrawn reading
 */
public record StoredReading(
        long number,
        String meter,
        String account,
        ReadingKind kind,
        Register register,
        LocalDate date,
        BigDecimal reading,
        @Nullable BigDecimal demandKw,
        Period period,
        @Nullable BigDecimal kwh,
        Advance.@Nullable Verdict verdict,
        String recordedBy,
        Instant recordedAt,
        @Nullable Withdrawal withdrawn) {

    /** Who took it out of use, when and why. */
    public record Withdrawal(String by, Instant at, String reason) {}
}
