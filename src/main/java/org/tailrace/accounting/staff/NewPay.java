package org.tailrace.accounting.staff;

import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;

/**
 * A month's pay for some of the staff, named by their numbers.
 *
 * @param amount for one person, in place of their usual pay
 */
public record NewPay(
        @NotNull UUID id,
        @NotNull Period period,
        @NotNull LocalDate date,

        @NotEmpty(message = "accounting.staff.nobody") @Size(max = 200)
        List<@NotNull Long> staff,

        @Nullable @Positive BigDecimal amount,
        @Nullable String paidFrom) {}
