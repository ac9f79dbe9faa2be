package org.tailrace.maintenance.checks;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.PlanItem;
import org.tailrace.maintenance.work.NewWorkOrder;
import org.tailrace.maintenance.work.Origin;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** Turns a failed item into a work order. */
@Singleton
class Defects {
    private static final String ORIGIN = "plan-item";

    private final WorkOrders orders;
    private final Messages messages;

    Defects(WorkOrders orders, Messages messages) {
        this.orders = orders;
        this.messages = messages;
    }

    /** Returns the order's number. A leak that is found on seven daily patrols is one job. */
    long report(long checklist, LocalDate date, Plan plan, PlanItem item, NewChecklist.Answer answer) {
        String reference = plan.number() + ":" + item.key();
        return orders.from(ORIGIN, reference).stream()
                .filter(order -> order.endedOn() == null || date.isBefore(order.endedOn()))
                .findFirst()
                .orElseGet(() -> orders.open(
                        new NewWorkOrder(null, title(item, answer), answer.remark(), null, null, null, null),
                        new Origin(
                                ORIGIN,
                                reference,
                                Text.of("checklists.named", plan.name(), date),
                                "maintenance/checklists/" + checklist),
                        item.equipment(),
                        date))
                .number();
    }

    private String title(PlanItem item, NewChecklist.Answer answer) {
        BigDecimal value = answer.value();
        return value == null || item.allows(value)
                ? messages.get("checklists.defect", item.wording())
                : messages.get("checklists.defect.value", item.wording(), value, item.unit(), item.range());
    }
}
