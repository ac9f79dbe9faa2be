package org.tailrace.customers.accounts;

import java.time.Instant;

/** A line of an account's history. */
public record AccountEvent(Instant recordedAt, String recordedBy, String what) {}
