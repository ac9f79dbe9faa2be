package org.tailrace.maintenance.work;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.vouchers.MoneyVoucher;

/**
 * What a work order has cost so far.
 *
 * @param payments those that stand
 * @param approved the cost that the committee has agreed to
 * @param partsUnpriced a part that it used has a delivery that waits for its cost, so the total may yet change
 */
public record WorkCost(
        BigDecimal parts,
        BigDecimal labour,
        List<MoneyVoucher> payments,
        BigDecimal total,
        @Nullable BigDecimal estimate,
        @Nullable BigDecimal approved,
        boolean partsUnpriced) {}
