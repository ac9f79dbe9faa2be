package org.tailrace.collections.arrears;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import org.tailrace.calc.money.Rounding;

/**
 * How a scheme chases debts.
 *
 * @param remindAfterDays from a debt's due date to the reminder
 * @param reminderDays to pay after a reminder is handed out
 * @param noticeDays to pay after a notice is served
 * @param lapseDays after a letter's time has run out, until it is too old to act on
 * @param planGraceDays by which a customer on a plan may be late
 * @param leastAmount worth chasing; the smallest coin if that is more
 */
public record ChasingRules(
        @NotNull @Min(1) @Max(365) Integer remindAfterDays,
        @NotNull @Min(1) @Max(365) Integer reminderDays,
        @NotNull @Min(1) @Max(365) Integer noticeDays,
        @NotNull @Min(1) @Max(365) Integer lapseDays,
        @NotNull @Min(0) @Max(60) Integer planGraceDays,
        @NotNull @PositiveOrZero BigDecimal leastAmount) {
    public boolean isWorthChasing(BigDecimal owed, Rounding rounding) {
        return rounding.isWorthChasing(owed) && owed.compareTo(leastAmount) >= 0;
    }
}
