package org.tailrace.funds.reserve;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** @param account the money account that it came from, or {@code interest} for what the bank has added */
public record ReserveDeposit(
        @NotNull UUID id,
        @NotNull @Positive BigDecimal amount,
        @Nullable LocalDate date,
        @Nullable String account) {}
