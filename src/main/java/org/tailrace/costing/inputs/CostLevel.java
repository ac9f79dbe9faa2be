package org.tailrace.costing.inputs;

/** How much the tariff is to pay for. Each level holds the one before. */
public enum CostLevel {
    RUNNING,
    SUSTAINING,
    FULL
}
