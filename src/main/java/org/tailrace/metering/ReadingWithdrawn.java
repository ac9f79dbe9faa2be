package org.tailrace.metering;

/** Told before a reading is withdrawn. Billing refuses it while a bill rests on that reading. */
public record ReadingWithdrawn(long customerId, long readingId) {}
