package org.tailrace.funds.loans;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.RepaymentMethod;

/**
 * A loan taken. For an older one, give what is still owed and the instalments that are left.
 *
 * @param account the money account that it was paid into, or {@code opening} for a loan from before the books
 * @param ratePercent for a year; 0 for a loan without interest
 * @param method equal instalments if absent
 * @param monthsBetween 1 if absent
 */
public record NewLoan(
        @NotNull UUID id,
        @NotBlank @Size(max = 100) String lender,
        @NotNull @Positive BigDecimal amount,
        @Nullable LocalDate date,
        @Nullable String account,

        @NotNull @PositiveOrZero @Max(200) @Digits(integer = 3, fraction = 4)
        BigDecimal ratePercent,

        @Nullable RepaymentMethod method,
        @NotNull @Min(1) @Max(600) Integer instalments,
        @Nullable @Min(1) @Max(12) Integer monthsBetween,
        @NotNull LocalDate firstDueOn) {}
