package org.tailrace.funds.reserve;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param date the day of the approval if absent
 * @param account the money account that pays; the reserve's bank account if absent
 */
public record ReserveSpending(
        @NotNull UUID id,
        @NotNull @Positive BigDecimal amount,
        @NotBlank @Size(max = 100) String payee,
        @NotBlank @Size(max = 300) String reason,
        @Nullable LocalDate date,
        @Nullable String account) {}
