package org.tailrace.maintenance;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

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
import org.tailrace.maintenance.stores.DeliveryCost;
import org.tailrace.maintenance.stores.NewStockMovement;
import org.tailrace.maintenance.stores.PartDetails;
import org.tailrace.maintenance.stores.Purchase;
import org.tailrace.maintenance.stores.StockParts;
import org.tailrace.maintenance.stores.StockValues;
import org.tailrace.maintenance.stores.Stores;
import org.tailrace.maintenance.work.NewWorkOrder;
import org.tailrace.maintenance.work.Priority;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.testing.Village;

/** Sets up the plans, checklists and stock that a test starts from. */
@Singleton
public class Workshop {
    private final Plans plans;
    private final Checklists checklists;
    private final StockParts parts;
    private final Stores stores;
    private final StockValues values;
    private final WorkOrders orders;

    Workshop(
            Plans plans,
            Checklists checklists,
            StockParts parts,
            Stores stores,
            StockValues values,
            WorkOrders orders) {
        this.plans = plans;
        this.checklists = checklists;
        this.parts = parts;
        this.stores = stores;
        this.values = values;
        this.orders = orders;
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

    public long part(Village village, String name, int minimum, int leadDays) {
        return village.call(() -> parts.add(new PartDetails(
                        null, name, null, "pieces", BigDecimal.valueOf(minimum), leadDays, null, "turbine", false))
                .result()
                .number());
    }

    /** Returns the movement's number. */
    public long deliver(Village village, long part, String quantity) {
        return village.as(TECHNICIAN)
                .call(() -> stores.receive(moving(part, quantity)).result().number());
    }

    public StockValues.MovementValue price(Village village, long delivery, String amount, Purchase purchase) {
        return village.as(ACCOUNTANT)
                .call(() -> values.price(
                                delivery,
                                new DeliveryCost(
                                        UUID.randomUUID(),
                                        new BigDecimal(amount),
                                        purchase,
                                        "Vang Hardware",
                                        null,
                                        null,
                                        null,
                                        null))
                        .result());
    }

    public long order(Village village, String title, Priority priority) {
        return village.as(TECHNICIAN)
                .call(() -> orders.open(new NewWorkOrder(null, title, null, "turbine", priority, null, null), null)
                        .result()
                        .number());
    }

    public static NewStockMovement moving(long part, String quantity) {
        return new NewStockMovement(UUID.randomUUID(), part, new BigDecimal(quantity), null, null, null);
    }

    public static Schedule every(int count, TimeStep step) {
        return new Schedule(count, step, null, null, null, null);
    }
}
