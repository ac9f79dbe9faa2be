package org.tailrace.funds.budget;

/** The parts of a budget, in the order shown. */
public enum BudgetPart {
    ENERGY,
    INCOME,
    EXPENSES
}
