package org.tailrace.plant.log;

import java.math.BigDecimal;
import java.time.Instant;

/** A counter that was replaced, or ran round to zero. A reading at that very time is the new counter's. */
public record CounterChange(
        long number,
        Gauge counter,
        Instant at,
        BigDecimal oldFinal,
        BigDecimal newStart,
        String reason,
        String recordedBy) {}
