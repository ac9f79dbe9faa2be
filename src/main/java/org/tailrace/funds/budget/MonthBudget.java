package org.tailrace.funds.budget;

import java.math.BigDecimal;
import java.util.Map;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.StandardAccount;

/**
 * One month's budget, as reports need it.
 *
 * @param accounts by the account's code, income and expenses both above zero; an account without a figure is absent
 */
public record MonthBudget(
        Period period, Map<String, BigDecimal> accounts, BigDecimal generatedKwh, BigDecimal soldKwh) {
    /** A standard account's figure, with those of the accounts under it. */
    public BigDecimal under(StandardAccount standard) {
        return accounts.entrySet().stream()
                .filter(account -> standard.covers(account.getKey()))
                .map(Map.Entry::getValue)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public boolean hasFigures() {
        return !accounts.isEmpty() || generatedKwh.signum() != 0 || soldKwh.signum() != 0;
    }
}
