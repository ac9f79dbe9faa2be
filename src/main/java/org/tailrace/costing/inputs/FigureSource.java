package org.tailrace.costing.inputs;

/** Where a figure came from. */
public enum FigureSource {
    BOOKS,
    BUDGET,
    LOANS,
    REPAIR_PLAN,
    NOTHING_FOUND,
    TYPED
}
