package org.tailrace.network.balance;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;

/**
 * A check meter's reading at the end of a month. Another for the same month supersedes it.
 *
 * @param meter the transformer on whose secondary it is, or the source's node
 * @param startReading only for a first month or a new meter; otherwise the month starts where the last one ended
 * @param multiplier if absent, as it last was, or 1
 */
public record NewCheckReading(
        @Nullable UUID id,
        @NotBlank String meter,
        @NotNull Period period,

        @NotNull @PositiveOrZero @Digits(integer = 10, fraction = 2)
        BigDecimal reading,

        @PositiveOrZero @Digits(integer = 10, fraction = 2) @Nullable
        BigDecimal startReading,

        @Positive @Digits(integer = 5, fraction = 3) @Nullable
        BigDecimal multiplier) {}
