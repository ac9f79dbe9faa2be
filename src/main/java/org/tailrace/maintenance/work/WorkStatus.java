package org.tailrace.maintenance.work;

/** Where a work order stands. */
public enum WorkStatus {
    OPEN,
    /** For the committee to agree to its cost. */
    WAITING,
    SIGNED_OFF,
    CANCELLED
}
