package org.tailrace.calc.vending;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.billing.Supply;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.rating.Terms;

/**
 * The days of a month on which a customer is supplied through a prepaid meter: just those that bills leave out.
 *
 * @param terms on the last of them, if there are any
 */
public record PrepaidDays(
        int count, LocalDate last, @Nullable Terms terms) {
    public static PrepaidDays in(Period period, List<Supply> supplies, List<Fitting> prepaid) {
        PrepaidDays days = new PrepaidDays(0, period.last(), null);
        for (LocalDate day :
                period.first().datesUntil(period.last().plusDays(1)).toList()) {
            for (Supply supply : supplies) {
                if (isWithin(day, supply.first(), supply.last())
                        && prepaid.stream().anyMatch(stay -> isWithin(day, stay.fittedOn(), stay.removedOn()))) {
                    days = new PrepaidDays(days.count + 1, day, supply.terms());
                }
            }
        }
        return days;
    }

    private static boolean isWithin(LocalDate day, LocalDate first, @Nullable LocalDate last) {
        return !day.isBefore(first) && (last == null || !day.isAfter(last));
    }
}
