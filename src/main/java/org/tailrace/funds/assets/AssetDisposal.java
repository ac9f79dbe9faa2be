package org.tailrace.funds.assets;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** @param proceeds what it was sold for, if anything, paid into {@code account} */
public record AssetDisposal(
        @NotNull UUID id,
        @NotBlank @Size(max = 300) String reason,
        @Nullable LocalDate date,
        @Nullable @PositiveOrZero BigDecimal proceeds,
        @Nullable String account) {}
