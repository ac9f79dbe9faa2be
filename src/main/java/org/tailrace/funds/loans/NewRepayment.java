package org.tailrace.funds.loans;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param amount all that was paid
 * @param interest the part of it that the lender says is interest; by the schedule if absent
 */
public record NewRepayment(
        @NotNull UUID id,
        @NotNull @Positive BigDecimal amount,
        @Nullable @PositiveOrZero BigDecimal interest,
        @Nullable LocalDate date,
        @Nullable String account) {}
