package org.tailrace.funds.writeoffs;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** @param amount all that the customer owes if absent; otherwise their oldest debts up to this much */
public record NewWriteOff(
        @NotNull UUID id,
        @NotBlank @Size(max = 100) String account,
        @Nullable @Positive BigDecimal amount,
        @NotBlank @Size(max = 300) String reason) {}
