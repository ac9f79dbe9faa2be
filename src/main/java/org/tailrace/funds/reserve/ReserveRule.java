package org.tailrace.funds.reserve;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.text.Text;

/**
 * How much is put by for the overhaul each month, and what it is all for.
 *
 * @param percent of revenue; it applies unless there is a {@code fixedAmount}
 */
public record ReserveRule(
        @Nullable @PositiveOrZero @Max(100) @Digits(integer = 3, fraction = 2)
        BigDecimal percent,

        @Nullable @PositiveOrZero BigDecimal fixedAmount,
        @Nullable @Positive BigDecimal target,
        @Nullable LocalDate targetDate) {
    static final ReserveRule USUAL = new ReserveRule(BigDecimal.TEN, null, null, null);

    /** A month's provision, from its revenue or from the revenue that is budgeted for it. */
    public BigDecimal provisionOn(BigDecimal revenue, Rounding rounding) {
        return fixedAmount != null
                ? fixedAmount
                : rounding.percentOf(requireNonNullElse(percent, BigDecimal.ZERO), revenue);
    }

    Text inWords() {
        return fixedAmount != null
                ? Text.of("funds.reserve.ruleFixed", fixedAmount)
                : Text.of("funds.reserve.ruleShare", percent);
    }
}
