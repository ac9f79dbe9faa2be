package org.tailrace.calc.billing;

import java.time.LocalDate;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.money.Rounding;
import org.tailrace.calc.rating.TariffBook;

/**
 * What is the same for every account in a run.
 *
 * @param readingDays how long after a month's end a reading still counts for it
 * @param estimates whether a missing reading is estimated, rather than holding the account
 */
public record BillingRules(
        SchemeCalendar calendar,
        Period period,
        int readingDays,
        boolean estimates,
        TariffBook tariffs,
        Rounding rounding) {
    /** The period's readings are those after this day... */
    public LocalDate readAfter() {
        return period.first().minusDays(1).plusDays(readingDays);
    }

    /** ...and up to this one. */
    public LocalDate readUntil() {
        return period.last().plusDays(readingDays);
    }
}
