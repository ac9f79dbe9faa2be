package org.tailrace.maintenance.stores;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A delivery or an issue.
 *
 * @param date today if absent
 * @param equipment for an issue, the tag of the item that it was used on
 */
public record NewStockMovement(
        @NotNull UUID id,
        @NotNull Long part,

        @NotNull @Positive @Digits(integer = 9, fraction = 2)
        BigDecimal quantity,

        @Nullable LocalDate date,
        @Nullable @Size(max = 120) String equipment,
        @Nullable @Size(max = 300) String note) {}
