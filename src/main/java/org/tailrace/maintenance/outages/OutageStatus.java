package org.tailrace.maintenance.outages;

/** Where an outage stands. Only those that are off or over count in the reliability figures. */
public enum OutageStatus {
    /** Somebody has seen a fault. A technician has yet to say who is off. */
    REPORTED,
    SCHEDULED,
    OFF,
    OVER,
    WITHDRAWN;

    public boolean isOpen() {
        return this != OVER && this != WITHDRAWN;
    }
}
