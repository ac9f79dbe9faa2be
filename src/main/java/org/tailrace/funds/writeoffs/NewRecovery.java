package org.tailrace.funds.writeoffs;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.collections.PaymentMethod;

/**
 * A customer pays a written-off debt after all.
 *
 * @param method how they are paying now; absent when they have paid already and the money stands as credit on their account
 */
public record NewRecovery(
        @NotNull UUID id,
        @NotNull @Positive BigDecimal amount,
        @Nullable PaymentMethod method,
        @Nullable @Size(max = 60) String reference) {}
