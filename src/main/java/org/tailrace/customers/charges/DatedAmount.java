package org.tailrace.customers.charges;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The input of a deposit or a refund. */
public record DatedAmount(
        @Nullable UUID id,
        @NotNull LocalDate date,
        @NotNull @Positive BigDecimal amount) {}
