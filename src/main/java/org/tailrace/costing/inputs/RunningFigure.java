package org.tailrace.costing.inputs;

/** The monthly figures that can be filled in for the user. */
public enum RunningFigure {
    SALARIES,
    ADMINISTRATION,
    MAINTENANCE,
    OTHER,
    OTHER_INCOME,
    LOAN_PAYMENTS
}
