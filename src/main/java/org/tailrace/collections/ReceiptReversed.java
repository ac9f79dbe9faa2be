package org.tailrace.collections;

/** Fired in the transaction that reverses a receipt, or restores it. An observer may refuse, which undoes that. */
public record ReceiptReversed(long customerId, ReceiptRecord receipt, long entry) {}
