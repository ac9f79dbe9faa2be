package org.tailrace.accounting.staff;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;

/** Someone whom the scheme pays each month. They need no login. */
public record StaffMember(
        long number,
        String name,
        @Nullable String job,
        BigDecimal monthlyPay,
        @Nullable LocalDate startedOn,
        @Nullable LocalDate leftOn) {
    public boolean worksIn(Period period) {
        return (startedOn == null || !startedOn.isAfter(period.last()))
                && (leftOn == null || !leftOn.isBefore(period.first()));
    }
}
