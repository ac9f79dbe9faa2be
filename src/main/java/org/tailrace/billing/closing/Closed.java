package org.tailrace.billing.closing;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A closed account: its final bill if anything was left to bill, its balance after its deposit, and who took over. */
public record Closed(
        String account,
        @Nullable Long finalBill,
        BigDecimal balance,
        @Nullable String newAccount) {}
