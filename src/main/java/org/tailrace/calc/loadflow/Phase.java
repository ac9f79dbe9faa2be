package org.tailrace.calc.loadflow;

/** In the order of rotation. */
public enum Phase {
    A,
    B,
    C
}
