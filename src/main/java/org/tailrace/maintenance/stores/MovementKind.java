package org.tailrace.maintenance.stores;

/** Why a quantity changed. */
public enum MovementKind {
    DELIVERY,
    ISSUE,
    RETURN,
    COUNT,
    CANCELLATION
}
