package org.tailrace.billing;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * How a scheme bills.
 *
 * @param dueDays after the month's last day
 * @param estimates whether an account with no reading is billed on an estimate, rather than held
 * @param readingDays how long after a month's end a reading still counts for it
 * @param note printed on every bill
 */
public record BillingSettings(
        @NotNull @Min(0) @Max(90) Integer dueDays,
        boolean estimates,
        @NotNull @Min(0) @Max(20) Integer readingDays,
        @Size(max = 160) @Nullable String note) {}
