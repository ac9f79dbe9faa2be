package org.tailrace.collections.plans;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.money.Rounding;
import org.tailrace.collections.arrears.Owing;

/**
 * A plan, and how it stands today.
 *
 * @param behind what the customer must pay to be keeping it again
 */
public record PaymentPlan(
        @JsonUnwrapped PlanAgreement agreement,
        PlanStatus status,
        BigDecimal behind,
        @Nullable PlanInstalment next,
        @Nullable LocalDate endedOn,
        @Nullable String endedReason) {
    /** Only {@code ENDED} is stored; the rest follows from the ledger. */
    public enum PlanStatus {
        KEPT,
        BROKEN,
        PAID,
        ENDED
    }

    /**
     * Payments go to the oldest debt, so paying only the new bills would seem to be paying the plan. It is therefore kept
     * while all that is overdue, new bills too, is no more than the instalments still to come.
     */
    static PaymentPlan running(PlanAgreement plan, long throughEntry, Owing owing, Rounding rounding, LocalDate today) {
        LocalDate graceFrom = today.minusDays(plan.graceDays());
        BigDecimal toCome = plan.dueFrom(graceFrom);
        BigDecimal overdue = owing.dueBefore(graceFrom.isAfter(plan.agreedOn()) ? graceFrom : plan.agreedOn());
        boolean cleared = !rounding.isWorthChasing(owing.leftOf(plan.agreedOn(), throughEntry));
        if (cleared && (toCome.signum() == 0 || !rounding.isWorthChasing(overdue))) {
            return new PaymentPlan(plan, PlanStatus.PAID, rounding.zero(), null, null, null);
        }
        PlanInstalment next = plan.schedule().stream()
                .filter(part -> !part.dueOn().isBefore(graceFrom)
                        && rounding.isWorthChasing(
                                overdue.subtract(plan.dueFrom(part.dueOn().plusDays(1)))))
                .findFirst()
                .orElse(null);
        BigDecimal behind = overdue.subtract(toCome);
        return rounding.isWorthChasing(behind)
                ? new PaymentPlan(plan, PlanStatus.BROKEN, behind, next, null, null)
                : new PaymentPlan(plan, PlanStatus.KEPT, rounding.zero(), next, null, null);
    }

    @JsonIgnore
    public boolean isRunning() {
        return status == PlanStatus.KEPT || status == PlanStatus.BROKEN;
    }
}
