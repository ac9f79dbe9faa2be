package org.tailrace.ledger;

import java.math.BigDecimal;
import java.util.List;

/** Every account's balance on the side where it stands. The two sides are equal. */
public record TrialBalance(BigDecimal debit, BigDecimal credit, List<AccountBalance> accounts) {
    /** {@code balance} is debit less credit. */
    public record AccountBalance(
            String code, String name, AccountType type, BigDecimal debit, BigDecimal credit, BigDecimal balance) {}
}
