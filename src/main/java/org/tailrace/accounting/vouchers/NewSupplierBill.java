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
 * Something bought, to be paid for later.
 *
 * @param account in place of the category, the code of an account
 * @param fromBefore owed since before the books start, so that it is an opening balance and no expense
 */
public record NewSupplierBill(
        @NotNull UUID id,
        @NotNull LocalDate date,
        @Nullable ExpenseCategory category,
        @Nullable String account,
        @NotNull @Positive BigDecimal amount,
        @NotBlank @Size(max = 120) String supplier,
        @Nullable @Size(max = 300) String description,
        @Nullable @Size(max = 60) String reference,
        @Nullable LocalDate dueOn,
        boolean fromBefore) {}
