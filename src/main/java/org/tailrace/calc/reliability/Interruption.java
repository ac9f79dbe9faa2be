package org.tailrace.calc.reliability;

import java.time.Instant;

/** One customer without supply through one outage, from {@code off} up to {@code on}. */
public record Interruption(long customer, long outage, boolean planned, Cause cause, Instant off, Instant on) {
    public Interruption {
        if (on.isBefore(off)) {
            throw new IllegalArgumentException("Supply came back at " + on + ", before it went off at " + off);
        }
    }

    Interruption between(Instant from, Instant to) {
        return new Interruption(customer, outage, planned, cause, from, to);
    }
}
