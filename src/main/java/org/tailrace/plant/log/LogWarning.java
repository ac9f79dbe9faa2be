package org.tailrace.plant.log;

import java.time.Instant;

/** Something unusual in a row. It is worked out when asked for, so it follows the ranges as they are now. */
public record LogWarning(Instant at, Gauge gauge, String message) {}
