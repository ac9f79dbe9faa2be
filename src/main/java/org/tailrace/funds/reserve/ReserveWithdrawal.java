package org.tailrace.funds.reserve;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Money taken out of the reserve's bank account into another of the scheme's. The reserve itself stays as it is. */
public record ReserveWithdrawal(
        @NotNull UUID id,
        @NotNull @Positive BigDecimal amount,
        @NotBlank @Size(max = 300) String reason,
        @Nullable LocalDate date,
        @Nullable String account) {}
