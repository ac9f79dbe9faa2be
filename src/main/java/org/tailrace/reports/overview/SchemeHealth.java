package org.tailrace.reports.overview;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;

/**
 * How a scheme is doing. A ratio that cannot be known is null.
 *
 * @param from with {@code to}, the months of the three ratios
 * @param cash all its money now: cash, bank and mobile money
 * @param reserveBacking in the reserve's bank account
 */
public record SchemeHealth(
        String code,
        String name,
        String currency,
        Period from,
        Period to,
        @Nullable BigDecimal collectionPercent,
        @Nullable BigDecimal lossPercent,
        @Nullable BigDecimal costPerKwh,
        BigDecimal cash,
        BigDecimal reserve,
        BigDecimal reserveBacking,
        int approvalsWaiting,
        @Nullable Period lastClosed) {}
