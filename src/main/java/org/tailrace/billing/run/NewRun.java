package org.tailrace.billing.run;

import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;

/**
 * A bill run to make. It needs no id to be repeatable, since an account is billed once for a period.
 *
 * @param issue false makes drafts to review
 * @param dueOn by default, the scheme's number of days after the month's end
 */
public record NewRun(
        @Nullable UUID id,
        @NotNull Period period,
        boolean issue,
        @Nullable LocalDate dueOn) {
    public static NewRun issuing(Period period) {
        return new NewRun(null, period, true, null);
    }

    public static NewRun drafting(Period period) {
        return new NewRun(null, period, false, null);
    }
}
