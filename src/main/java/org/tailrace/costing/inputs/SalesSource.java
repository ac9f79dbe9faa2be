package org.tailrace.costing.inputs;

/** What the first year's sales are taken from. */
public enum SalesSource {
    BILLED,
    HOUSEHOLDS
}
