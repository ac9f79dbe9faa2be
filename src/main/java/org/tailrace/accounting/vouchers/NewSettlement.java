package org.tailrace.accounting.vouchers;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A payment towards a supplier's bill. With no amount, all that is unpaid. */
public record NewSettlement(
        @NotNull UUID id,
        @NotNull LocalDate date,
        @Nullable @Positive BigDecimal amount,
        @Nullable @Size(max = 60) String reference,
        @Nullable String paidFrom) {}
