package org.tailrace.accounting.vouchers;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Money received from anyone but a customer. Without accounts, it is other income into the office cash box. */
public record NewIncome(
        @NotNull UUID id,
        @NotNull LocalDate date,
        @Nullable String account,
        @NotNull @Positive BigDecimal amount,
        @NotBlank @Size(max = 120) String payer,
        @Nullable @Size(max = 300) String description,
        @Nullable @Size(max = 60) String reference,
        @Nullable String paidInto) {}
