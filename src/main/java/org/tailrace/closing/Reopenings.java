package org.tailrace.closing;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import java.util.List;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.Ledger;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Opens the latest closed month again, with approval. Its close and its fingerprint stay on record. */
@ApplicationScoped
public class Reopenings {
    private static final String KIND = "month-reopening";

    record Wanted(Period period) {}

    private final CloseRegister register;
    private final Ledger ledger;
    private final Approvals approvals;
    private final Requests requests;
    private final AuditTrail audit;
    private final Caller caller;

    Reopenings(
            CloseRegister register,
            Ledger ledger,
            Approvals approvals,
            Requests requests,
            AuditTrail audit,
            Caller caller) {
        this.register = register;
        this.ledger = ledger;
        this.approvals = approvals;
        this.requests = requests;
        this.audit = audit;
        this.caller = caller;
    }

    @Writes(ACCOUNTANT)
    public Recorded<Approval> request(Period period, @Valid Reason reason) {
        return requests.once(reason.id(), List.of(KIND, period, reason), Approval.class, () -> {
            MonthClose close = reopenable(period);
            return approvals.request(new Proposal<>(
                    KIND,
                    MonthClosing.subject(period),
                    Text.of("closing.reopen.proposal", period, close.fingerprint()),
                    reason.reason(),
                    new Wanted(period)));
        });
    }

    @Reads(ACCOUNTANT)
    public boolean isWaiting(Period period) {
        return approvals.waitingFor(KIND, MonthClosing.subject(period)).isPresent();
    }

    /** Whether this is the latest closed month. */
    @Reads(ACCOUNTANT)
    public boolean isLatest(Period period) {
        return caller.calendar().next(period).equals(ledger.firstOpenPeriod());
    }

    void carryOut(Wanted wanted, Approval approval) {
        MonthClose close = reopenable(wanted.period());
        register.reopen(close, approval);
        audit.record(
                MonthClosing.subject(close.period()),
                "closing.audit.reopened",
                close.period(),
                close.fingerprint(),
                approval.reason());
    }

    private MonthClose reopenable(Period period) {
        MonthClose close = register.of(period).orElseThrow(() -> Refusal.conflict("closing.reopen.notClosed", period));
        if (!isLatest(period)) {
            throw Refusal.conflict("closing.reopen.notLatest", caller.calendar().previous(ledger.firstOpenPeriod()));
        }
        return close;
    }

    @Produces
    @Singleton
    ApprovalHandler<Wanted> onApproval() {
        return ApprovalHandler.of(KIND, Wanted.class, this::carryOut);
    }
}
