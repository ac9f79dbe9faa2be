package org.tailrace.collections;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Money paid to a customer's account.
 *
 * @param date today if absent
 * @param method cash if absent
 * @param reference the provider's receipt number, which mobile money must have, or the number of a bank slip
 */
public record NewPayment(
        @NotNull UUID id,
        @NotBlank @Size(max = 100) String account,
        @NotNull @Positive BigDecimal amount,
        @Nullable LocalDate date,
        @Nullable PaymentMethod method,
        @Nullable @Size(max = 60) String reference) {}
