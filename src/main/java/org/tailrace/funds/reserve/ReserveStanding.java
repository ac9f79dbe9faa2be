package org.tailrace.funds.reserve;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The overhaul reserve against its target, and against the money that backs it.
 *
 * @param reserve provided and not yet spent
 * @param backing in the reserve's bank account
 * @param unbacked the part of the reserve that is only on paper
 * @param monthlyNeeded what each month must put by to reach the target by its date
 */
public record ReserveStanding(
        BigDecimal reserve,
        BigDecimal backing,
        BigDecimal unbacked,
        ReserveRule rule,
        @Nullable BigDecimal percentOfTarget,
        @Nullable BigDecimal monthlyNeeded) {}
