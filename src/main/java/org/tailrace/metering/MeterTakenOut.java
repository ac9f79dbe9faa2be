package org.tailrace.metering;

import java.time.LocalDate;

/** Fired in the transaction that ends a meter's stay, once it has ended. */
public record MeterTakenOut(long customerId, long fittingId, LocalDate date) {}
