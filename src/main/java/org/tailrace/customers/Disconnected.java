package org.tailrace.customers;

import java.time.LocalDate;

/** Fired in the transaction that records a disconnection. */
public record Disconnected(long customerId, LocalDate date, Disconnection.Cause cause) {}
