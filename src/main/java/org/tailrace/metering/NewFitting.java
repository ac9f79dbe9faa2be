package org.tailrace.metering;

import java.time.LocalDate;

/** A meter fitted at a customer's on a day. One fitted before the books start counts from their start. */
public record NewFitting(long customerId, LocalDate date, MeterSpec meter) {}
