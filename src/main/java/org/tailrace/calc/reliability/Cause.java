package org.tailrace.calc.reliability;

/** Why supply was lost. */
public enum Cause {
    UNKNOWN,
    TREES,
    STORM,
    FLOOD,
    LOW_WATER,
    BLOCKED_INTAKE,
    MACHINE,
    LINE,
    OVERLOAD,
    ANIMALS_OR_PEOPLE,
    MAINTENANCE,
    OTHER
}
