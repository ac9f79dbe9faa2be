package org.tailrace.maintenance.work;

import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * @param approveAbove a work order that costs more needs the committee; none does if absent
 * @param hourlyRate what an hour of labour adds to an order's cost. Pay is in the books already, so this is not posted
 */
public record WorkRules(
        @Nullable @PositiveOrZero BigDecimal approveAbove,
        @Nullable @PositiveOrZero BigDecimal hourlyRate) {}
