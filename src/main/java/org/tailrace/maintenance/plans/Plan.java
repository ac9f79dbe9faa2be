package org.tailrace.maintenance.plans;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One version of a plan. A change makes the next version, and a checklist names the one it was filled in against. */
public record Plan(
        long number,
        int version,
        String name,
        @Nullable String instructions,
        Schedule schedule,
        List<PlanItem> items,
        boolean paused,
        LocalDate createdOn) {

    public Optional<PlanItem> item(int key) {
        return items.stream().filter(item -> item.key() == key).findFirst();
    }

    /** One with nothing to check cannot be done, so it never falls due. */
    public boolean active() {
        return !paused && !items.isEmpty();
    }

    public PlanDetails with(List<PlanItem> newItems) {
        return new PlanDetails(null, name, instructions, schedule, newItems, paused);
    }
}
