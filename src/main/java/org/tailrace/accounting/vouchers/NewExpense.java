package org.tailrace.accounting.vouchers;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Money paid out.
 *
 * @param account in place of the category, the code of an account
 * @param paidFrom the code of a money account; the office cash box if absent
 */
public record NewExpense(
        @NotNull UUID id,
        @NotNull LocalDate date,
        @Nullable ExpenseCategory category,
        @Nullable String account,
        @NotNull @Positive BigDecimal amount,
        @NotBlank @Size(max = 120) String payee,
        @Nullable @Size(max = 300) String description,
        @Nullable @Size(max = 60) String reference,
        @Nullable String paidFrom) {
    /** From the office cash box. */
    public static NewExpense of(LocalDate date, ExpenseCategory category, BigDecimal amount, String payee) {
        return new NewExpense(UUID.randomUUID(), date, category, null, amount, payee, null, null, null);
    }
}
