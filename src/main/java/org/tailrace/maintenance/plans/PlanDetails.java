package org.tailrace.maintenance.plans;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * All that a plan says.
 *
 * @param items when a plan is changed, its items stay as they are if this is absent
 * @param paused it does not fall due
 */
public record PlanDetails(
        @Nullable UUID id,
        @NotBlank @Size(max = 100) String name,
        @Nullable @Size(max = 1000) String instructions,
        @NotNull @Valid Schedule schedule,
        @Nullable @Size(max = Plans.MOST_ITEMS) List<@NotNull @Valid PlanItem> items,
        boolean paused) {}
