package org.tailrace.maintenance.stores;

/** How a delivery was paid for. */
public enum Purchase {
    PAID,
    ON_CREDIT,
    EXPENSED,
    GIFT,
    OPENING
}
