package org.tailrace.funds.budget;

import java.math.BigDecimal;
import java.util.List;

/**
 * One line of a year's budget. Income and expenses are both above zero.
 *
 * @param line a ledger account's code, or one of the two kWh lines
 * @param months twelve figures, from the year's first month
 */
public record BudgetLine(String line, String name, BudgetPart part, List<BigDecimal> months, BigDecimal yearly) {
    public static final String KWH_GENERATED = "kwh-generated";
    public static final String KWH_SOLD = "kwh-sold";
}
