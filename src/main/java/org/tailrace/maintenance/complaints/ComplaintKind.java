package org.tailrace.maintenance.complaints;

/** What a customer complains of. */
public enum ComplaintKind {
    NO_SUPPLY,
    VOLTAGE,
    METER,
    OTHER
}
