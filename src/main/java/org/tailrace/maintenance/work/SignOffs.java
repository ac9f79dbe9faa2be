package org.tailrace.maintenance.work;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.maintenance.stores.StockCards;
import org.tailrace.maintenance.stores.StockMovement;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Ends work orders. */
@ApplicationScoped
public class SignOffs {
    /**
     * @param outcome what was done
     * @param date when it was finished; today if absent
     */
    public record SignOff(
            @NotNull UUID id,
            @NotBlank @Size(max = 1000) String outcome,
            @Nullable LocalDate date) {}

    private final WorkOrders orders;
    private final WorkDone done;
    private final WorkCosts costs;
    private final StockCards cards;
    private final Event<WorkOrderSignedOff> signedOff;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    SignOffs(
            WorkOrders orders,
            WorkDone done,
            WorkCosts costs,
            StockCards cards,
            Event<WorkOrderSignedOff> signedOff,
            Requests requests,
            AuditTrail audit,
            Sql sql,
            Caller caller) {
        this.orders = orders;
        this.done = done;
        this.costs = costs;
        this.cards = cards;
        this.signedOff = signedOff;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    /** An order that cost, or may have cost, more than the committee has allowed ends when the committee agrees. */
    @Writes(TECHNICIAN)
    public Recorded<WorkOrder> signOff(long number, @Valid SignOff signOff) {
        return requests.once(signOff.id(), List.of(number, signOff), WorkOrder.class, () -> {
            WorkOrder order = orders.unended(number);
            costs.requireNotWaiting(order);
            note(number, done.day(order, signOff.date()), signOff.outcome());
            WorkCost cost = costs.of(number);
            if (costs.signOffNeedsCommittee(cost)) {
                costs.ask(order, new WorkCosts.Wanted(number, cost.total(), true), signOff.outcome());
            } else {
                end(number);
            }
            return orders.get(number);
        });
    }

    /** One that has cost parts or money is signed off instead, so that the committee's limit cannot be dodged. */
    @Writes(TECHNICIAN)
    public WorkOrder cancel(long number, @Valid Reason reason) {
        if (orders.get(number).status() != WorkStatus.CANCELLED) {
            WorkOrder order = orders.unended(number);
            costs.requireNotWaiting(order);
            if (cards.ofWorkOrder(number).stream().anyMatch(StockMovement::returnable)
                    || !costs.of(number).payments().isEmpty()) {
                throw Refusal.conflict("work.hasCosts");
            }
            note(number, caller.today(), reason.reason());
            sql.execute("update work_order set state = 'CANCELLED' where number = ?", number);
            audit.record(WorkOrders.subject(number), "work.audit.cancelled", order.label(), reason.reason());
        }
        return orders.get(number);
    }

    void agree(WorkCosts.Wanted wanted) {
        sql.execute("update work_order set approved_cost = ? where number = ?", wanted.cost(), wanted.order());
        if (wanted.signOff()) {
            end(wanted.order());
        }
    }

    private void note(long number, LocalDate day, String outcome) {
        sql.execute(
                "update work_order set ended_on = ?, ended_by = ?, outcome = ? where number = ?",
                day,
                caller.name(),
                outcome.strip(),
                number);
    }

    private void end(long number) {
        sql.execute("update work_order set state = 'SIGNED_OFF' where number = ?", number);
        WorkOrder order = orders.get(number);
        audit.record(WorkOrders.subject(number), "work.audit.signedOff", order.label(), order.outcome());
        signedOff.fire(new WorkOrderSignedOff(order));
    }

    @Produces
    @Singleton
    ApprovalHandler<WorkCosts.Wanted> onApproval() {
        return ApprovalHandler.of(WorkOrders.REQUEST, WorkCosts.Wanted.class, (wanted, approval) -> agree(wanted));
    }
}
