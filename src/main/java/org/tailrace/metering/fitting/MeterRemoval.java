package org.tailrace.metering.fitting;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.metering.RegisterValues;

/** Taking a customer's meter away, and what it shows. */
public record MeterRemoval(
        @Nullable UUID id,
        @NotNull LocalDate date,
        @Nullable RegisterValues last,
        @Nullable BigDecimal demandKw,
        @Size(max = 300) @Nullable String remark) {}
