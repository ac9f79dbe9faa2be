package org.tailrace.customers;

/** Where a customer is, from application to closing. */
public enum CustomerStatus {
    APPLIED,
    DECLINED,
    CONTRACTED,
    CONNECTED,
    DISCONNECTED,
    CLOSED;

    /** Neither declined nor closed. */
    public boolean isOpen() {
        return this != DECLINED && this != CLOSED;
    }
}
