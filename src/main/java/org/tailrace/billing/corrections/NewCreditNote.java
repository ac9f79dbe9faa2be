package org.tailrace.billing.corrections;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Lets a customer off an amount: of one bill, or, with no bill named, of their oldest debts. */
public record NewCreditNote(
        @Nullable UUID id,
        @NotBlank String account,
        @Nullable Long bill,
        @NotNull @Positive BigDecimal amount,
        @NotBlank @Size(max = 300) String reason) {}
