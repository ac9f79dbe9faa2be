package org.tailrace.maintenance.outages;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.reliability.Cause;

/**
 * An outage of everyone at or below a node, or else of the whole scheme. A planned one whose end is still to come is
 * scheduled, and gets switching steps. Without an end, supply is still off.
 */
public record NewOutage(
        @Nullable UUID id,
        @NotNull OffsetDateTime start,
        @Nullable OffsetDateTime end,
        @NotNull Boolean planned,
        @Nullable @Size(max = 100) String node,
        @Nullable Cause cause,
        @Nullable @Size(max = 1000) String description) {}
