package org.tailrace.billing.corrections;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A bill's cancellation, or the undoing of one. */
public record BillChange(boolean cancels, @Nullable Long entry, String reason, Instant recordedAt, String recordedBy) {}
