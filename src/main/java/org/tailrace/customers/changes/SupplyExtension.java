package org.tailrace.customers.changes;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A later last day for a temporary supply, or else no last day at all. */
public record SupplyExtension(@Nullable UUID id, @Nullable LocalDate endsOn, boolean permanent, boolean keepBills) {}
