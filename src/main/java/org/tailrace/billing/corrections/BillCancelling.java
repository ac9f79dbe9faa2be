package org.tailrace.billing.corrections;

/** Fired before a bill that has a journal entry is cancelled. An observer may refuse. */
public record BillCancelling(long number, long customerId, long entry) {}
