package org.tailrace.maintenance.work;

/** The most pressing first. */
public enum Priority {
    URGENT,
    NORMAL,
    LOW
}
