package org.tailrace.maintenance.repairs;

import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What doing something once will cost at today's prices, besides parts from the store.
 *
 * @param fromReserve the overhaul reserve pays, not the year's maintenance budget
 */
public record ExpectedCost(@Nullable @PositiveOrZero BigDecimal cost, boolean fromReserve) {
    static final ExpectedCost UNKNOWN = new ExpectedCost(null, false);
}
