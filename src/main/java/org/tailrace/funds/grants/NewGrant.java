package org.tailrace.funds.grants;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param date today if absent
 * @param account the money account that it was paid into; the office cash box if absent
 */
public record NewGrant(
        @NotNull UUID id,
        @NotBlank @Size(max = 100) String donor,
        @Nullable @Size(max = 300) String purpose,
        @NotNull @Positive BigDecimal amount,
        @Nullable LocalDate date,
        @Nullable String account) {}
