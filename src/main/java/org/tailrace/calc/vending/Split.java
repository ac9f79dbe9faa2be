package org.tailrace.calc.vending;

import java.math.BigDecimal;

/** Where a purchase's money went: amount + creditUsed = fixed + energy + tax + arrears + instalment + creditLeft. */
public record Split(
        BigDecimal amount,
        BigDecimal creditUsed,
        BigDecimal fixed,
        BigDecimal energy,
        BigDecimal tax,
        BigDecimal arrears,
        BigDecimal instalment,
        BigDecimal creditLeft) {
    public Split {
        BigDecimal spent =
                fixed.add(energy).add(tax).add(arrears).add(instalment).add(creditLeft);
        if (spent.compareTo(amount.add(creditUsed)) != 0) {
            throw new IllegalArgumentException("A split of " + amount + " and " + creditUsed + " comes to " + spent);
        }
    }

    public Cost cost() {
        return new Cost(fixed, energy, tax);
    }
}
