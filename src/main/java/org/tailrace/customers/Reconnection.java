package org.tailrace.customers;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Restoring a supply, and the fee for it; if that is absent, the scheme's usual one. */
public record Reconnection(
        @Nullable UUID id,
        @NotNull LocalDate date,
        @PositiveOrZero @Nullable BigDecimal fee,
        boolean keepBills) {}
