package org.tailrace.accounting.vouchers;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Money moved between two of the scheme's own accounts, named by their codes. */
public record NewTransfer(
        @NotNull UUID id,
        @NotNull LocalDate date,
        @NotNull @Positive BigDecimal amount,
        @NotBlank String from,
        @NotBlank String to,
        @Nullable @Size(max = 300) String description,
        @Nullable @Size(max = 60) String reference) {}
