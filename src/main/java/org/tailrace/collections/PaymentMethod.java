package org.tailrace.collections;

/** How money reached the scheme. */
public enum PaymentMethod {
    CASH,
    BANK,
    MOBILE_MONEY
}
