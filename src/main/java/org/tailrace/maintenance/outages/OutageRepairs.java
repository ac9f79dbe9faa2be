package org.tailrace.maintenance.outages;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.tailrace.maintenance.work.NewWorkOrder;
import org.tailrace.maintenance.work.Origin;
import org.tailrace.maintenance.work.Priority;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.text.Messages;

/** The work orders that outages lead to. */
@ApplicationScoped
public class OutageRepairs {
    private static final String ORIGIN = "outage";

    private final Outages outages;
    private final WorkOrders orders;
    private final Messages messages;

    OutageRepairs(Outages outages, WorkOrders orders, Messages messages) {
        this.outages = outages;
        this.orders = orders;
        this.messages = messages;
    }

    /** If one is open already, that is the result. */
    @Writes(TECHNICIAN)
    public Recorded<WorkOrder> open(long number) {
        Outage outage = outages.get(number);
        return of(number).stream()
                .filter(order -> !order.ended())
                .findFirst()
                .map(order -> new Recorded<>(order, true))
                .orElseGet(() -> orders.open(
                        new NewWorkOrder(
                                null,
                                messages.get("outages.repair.title", outage.title(), outage.where()),
                                outage.details().description(),
                                null,
                                !outage.planned() && outage.status().isOpen() ? Priority.URGENT : Priority.NORMAL,
                                null,
                                null),
                        new Origin(ORIGIN, String.valueOf(number), outage.title(), "outages/" + number)));
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<WorkOrder> of(long number) {
        return orders.from(ORIGIN, String.valueOf(number));
    }
}
