package org.tailrace.prepayment;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A make of OpenPAYGO meter. The format has no unit of energy, so what a unit is must be proved on one meter.
 *
 * @param unitsPerKwh at a time divider of 1; a device's own divider multiplies it. Nothing is sold until it is known
 * @param extended whether it takes twelve-digit tokens
 */
public record MeterModel(
        @NotBlank @Size(max = 100) String name,

        @Positive @Digits(integer = 6, fraction = 6) @Nullable
        BigDecimal unitsPerKwh,

        boolean extended) {}
