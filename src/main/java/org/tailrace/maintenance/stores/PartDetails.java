package org.tailrace.maintenance.stores;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param kind a spare if absent
 * @param unit what it is counted in, such as pieces or litres
 * @param leadDays from ordering it to having it
 * @param equipment the tag of the item that it fits
 */
public record PartDetails(
        @Nullable UUID id,
        @NotBlank @Size(max = 100) String name,
        @Nullable PartKind kind,
        @NotBlank @Size(max = 20) String unit,

        @Nullable @PositiveOrZero @Digits(integer = 9, fraction = 2)
        BigDecimal minimum,

        @Nullable @Min(0) @Max(730) Integer leadDays,
        @Nullable @Size(max = 120) String supplier,
        @Nullable @Size(max = 120) String equipment,
        boolean retired) {}
