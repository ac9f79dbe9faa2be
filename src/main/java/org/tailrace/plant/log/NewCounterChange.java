package org.tailrace.plant.log;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** @param counter {@code kwh} or {@code hour_meter} */
public record NewCounterChange(
        @Nullable UUID id,
        @NotNull Gauge counter,
        @NotNull OffsetDateTime at,

        @NotNull @PositiveOrZero @Digits(integer = 12, fraction = 6)
        BigDecimal oldFinal,

        @NotNull @PositiveOrZero @Digits(integer = 12, fraction = 6)
        BigDecimal newStart,

        @NotBlank @Size(max = 300) String reason) {}
