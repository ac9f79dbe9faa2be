package org.tailrace.network.review;

/** How a motor is started, from the harshest to the gentlest. */
public enum Starter {
    DIRECT(6),
    SOFT(3),
    STAR_DELTA(2),
    DRIVE(1.2);

    /** Of the running current. */
    final double multiple;

    Starter(double multiple) {
        this.multiple = multiple;
    }
}
