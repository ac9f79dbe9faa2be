package org.tailrace.plant.river;

/** Where a day's flow comes from, the surest first. */
public enum FlowSource {
    INTAKE,
    GAUGE,
    NEARBY
}
