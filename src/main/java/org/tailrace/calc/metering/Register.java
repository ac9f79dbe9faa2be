package org.tailrace.calc.metering;

/** A kWh counter of a meter. Most meters have only the total; a time-of-use meter has several of the others. */
public enum Register {
    TOTAL,
    DAY,
    PEAK,
    NIGHT
}
