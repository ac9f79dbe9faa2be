package org.tailrace.customers.enrolment;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an applicant agrees to pay for being connected. What is left out is not charged.
 *
 * @param otherName what {@code other} is for
 * @param months over how many bills the charges are spread; if absent, all are due at once
 * @param downPayment with instalments, the part of the charges that is due at once
 */
public record NewContract(
        @Nullable UUID id,
        @NotNull LocalDate date,
        @PositiveOrZero @Nullable BigDecimal serviceDrop,
        @PositiveOrZero @Nullable BigDecimal wiring,
        @PositiveOrZero @Nullable BigDecimal meter,
        @PositiveOrZero @Nullable BigDecimal other,
        @Size(max = 100) @Nullable String otherName,
        @Min(1) @Max(120) @Nullable Integer months,
        @PositiveOrZero @Nullable BigDecimal downPayment,
        @PositiveOrZero @Nullable BigDecimal deposit) {}
