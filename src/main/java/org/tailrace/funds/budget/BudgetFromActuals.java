package org.tailrace.funds.budget;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** @param risePercent added to every figure; below zero for a fall */
public record BudgetFromActuals(
        @Nullable @Min(-100) @Max(1_000) @Digits(integer = 4, fraction = 2)
        BigDecimal risePercent) {}
