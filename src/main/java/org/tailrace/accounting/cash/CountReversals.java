package org.tailrace.accounting.cash;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import java.util.List;
import org.tailrace.accounting.ChangeOutcome;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Undoes a wrong count. That would wipe out a shortage, so it takes two people. */
@ApplicationScoped
public class CountReversals {
    static final String REQUEST = "cash-count-reversal";

    record Wanted(long count) {}

    private final CashCounts counts;
    private final ChartOfAccounts chart;
    private final Balances balances;
    private final Ledger ledger;
    private final Approvals approvals;
    private final Requests requests;
    private final AuditTrail audit;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    CountReversals(
            CashCounts counts,
            ChartOfAccounts chart,
            Balances balances,
            Ledger ledger,
            Approvals approvals,
            Requests requests,
            AuditTrail audit,
            Messages messages,
            Sql sql,
            Caller caller) {
        this.counts = counts;
        this.chart = chart;
        this.balances = balances;
        this.ledger = ledger;
        this.approvals = approvals;
        this.requests = requests;
        this.audit = audit;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes({CLERK, ACCOUNTANT})
    public Recorded<ChangeOutcome> reverse(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of(REQUEST, number, reason), ChangeOutcome.class, () -> {
            CashCount count = reversible(number);
            Text summary = Text.of(
                    "accounting.count.request",
                    String.valueOf(number),
                    count.accountName(),
                    count.counted(),
                    count.expected());
            return ChangeOutcome.of(approvals.request(
                    new Proposal<>(REQUEST, CashCounts.subject(number), summary, reason.reason(), new Wanted(number))));
        });
    }

    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public boolean isWaiting(long number) {
        return approvals.waitingFor(REQUEST, CashCounts.subject(number)).isPresent();
    }

    void carryOut(long number, Approval approval) {
        CashCount count = reversible(number);
        String reference = String.valueOf(number);
        Voucher voucher = new Voucher(
                CashCounts.KIND,
                reference,
                messages.get("accounting.count.reversalMemo", reference, approval.reason()));
        Long entry =
                count.entry() == null ? null : ledger.reverse(count.entry(), ledger.openDate(count.date()), voucher);
        sql.execute(
                "insert into cash_count_reversal (number, entry, reason, reversed_at, reversed_by) values (?, ?, ?, ?, ?)",
                number,
                entry,
                approval.reason(),
                caller.now(),
                approval.requestedBy());
        audit.record(CashCounts.subject(number), "accounting.audit.countReversed", reference, approval.reason());
    }

    private CashCount reversible(long number) {
        CashCount count = counts.get(number);
        if (count.reversal() != null) {
            throw Refusal.conflict("ledger.entry.reversed");
        }
        if (count.difference().signum() < 0
                && balances.of(chart.shortageAccountOf(count.answerable()))
                                .compareTo(count.difference().negate())
                        < 0) {
            throw Refusal.conflict("accounting.count.repaid");
        }
        return count;
    }

    @Produces
    @Singleton
    ApprovalHandler<Wanted> onApproval() {
        return ApprovalHandler.of(REQUEST, Wanted.class, (wanted, approval) -> carryOut(wanted.count(), approval));
    }
}
