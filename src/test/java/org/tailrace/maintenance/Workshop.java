package org.tailrace.maintenance;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.tailrace.maintenance.checks.Checklist;
import org.tailrace.maintenance.checks.Checklists;
import org.tailrace.maintenance.checks.NewChecklist;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.PlanDetails;
import org.tailrace.maintenance.plans.PlanItem;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.maintenance.plans.Schedule;
import org.tailrace.maintenance.plans.TimeStep;
import org.tailrace.testing.Village;

/** Sets up the plans, checklists and stock that a test starts from. */
@Singleton
public class Workshop {
    private final Plans plans;
    private final Checklists checklists;

    Workshop(Plans plans, Checklists checklists) {
        this.plans = plans;
        this.checklists = checklists;
    }

    /** Item 1 is a bearing that should be at 40 to 50 °C, and item 2 is OK or not. */
    public Plan plan(Village village, String name, Schedule schedule) {
        return village.call(() -> plans.add(new PlanDetails(
                        null,
                        name,
                        null,
                        schedule,
                        List.of(
                                new PlanItem(
                                        null,
                                        null,
                                        "Bearing temperature",
                                        "turbine",
                                        "°C",
                                        new BigDecimal("40"),
                                        new BigDecimal("50"),
                                        false),
                                new PlanItem(null, null, "No leak", "penstock", null, null, null, false)),
                        false))
                .result());
    }

    /** Fills in item 1 of a plan made by {@link #plan}. */
    public Checklist measure(Village village, Plan plan, String degrees) {
        return village.call(() -> checklists
                .submit(new NewChecklist(
                        UUID.randomUUID(),
                        plan.number(),
                        plan.version(),
                        null,
                        List.of(new NewChecklist.Answer(1, null, new BigDecimal(degrees), null)),
                        null))
                .result());
    }

    public static Schedule every(int count, TimeStep step) {
        return new Schedule(count, step, null, null, null, null);
    }
}
