package org.tailrace.collections;

/** Fired in the transaction that issues a receipt, of whatever kind. */
public record PaymentReceived(long customerId, Receipt receipt) {}
