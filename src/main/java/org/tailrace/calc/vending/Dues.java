package org.tailrace.calc.vending;

import java.math.BigDecimal;

/**
 * What a customer owes when they come to buy, and the share of each purchase that goes toward it.
 *
 * @param balance of the account; below zero it is credit, which the purchase spends
 * @param instalments connection charges that are still to be paid by instalment
 */
public record Dues(BigDecimal balance, BigDecimal instalments, BigDecimal sharePercent) {
    BigDecimal credit() {
        return balance.negate().max(BigDecimal.ZERO);
    }

    BigDecimal arrears() {
        return balance.max(BigDecimal.ZERO);
    }
}
