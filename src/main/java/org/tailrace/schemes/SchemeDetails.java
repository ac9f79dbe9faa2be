package org.tailrace.schemes;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.CalendarKind;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.DateOrder;
import org.tailrace.platform.access.Scheme;

/** A scheme as the API shows it. */
public record SchemeDetails(
        String code,
        String name,
        String currency,
        int decimals,
        BigDecimal smallestCoin,
        String timeZone,
        CalendarKind calendar,
        Period booksStart,
        DateOrder dateOrder,
        boolean fourEyes,
        @Nullable String address,
        @Nullable String phone) {
    static SchemeDetails of(Scheme scheme) {
        return new SchemeDetails(
                scheme.code(),
                scheme.name(),
                scheme.currency(),
                scheme.rounding().decimals(),
                scheme.rounding().smallestCoin(),
                scheme.timeZone().getId(),
                scheme.calendar().kind(),
                scheme.booksStart(),
                scheme.dateOrder(),
                scheme.fourEyes(),
                scheme.address(),
                scheme.phone());
    }
}
