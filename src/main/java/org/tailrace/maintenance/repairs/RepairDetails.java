package org.tailrace.maintenance.repairs;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A repair or replacement that is foreseen.
 *
 * @param year the year in which its fiscal year starts
 * @param everyYears for one that comes round again
 * @param part what it takes from the store, with {@code quantity}
 */
public record RepairDetails(
        @Nullable UUID id,
        @NotBlank @Size(max = 200) String title,
        @Nullable @Size(max = 120) String equipment,
        @NotNull Integer year,
        @Nullable @Min(1) @Max(50) Integer everyYears,
        @Nullable Long part,

        @Nullable @Positive @Digits(integer = 9, fraction = 2)
        BigDecimal quantity) {}
