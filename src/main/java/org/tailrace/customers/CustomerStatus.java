package org.tailrace.customers;

/** Where a customer is, from application to closing. */
public enum CustomerStatus {
    APPLIED,
    DECLINED,
    CONTRACTED,
    CONNECTED,
    DISCONNECTED,
    CLOSED
}
