package org.tailrace.metering.round;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.metering.RegisterValues;

/** All that a meter showed for a month. */
public record RoundEntry(
        @Nullable UUID id,
        @NotBlank @Size(max = 100) String meter,
        @NotNull LocalDate date,
        @NotNull RegisterValues shown,
        @Nullable BigDecimal demandKw) {}
