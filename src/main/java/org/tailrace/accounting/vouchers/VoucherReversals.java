package org.tailrace.accounting.vouchers;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import java.util.List;
import org.tailrace.accounting.ChangeOutcome;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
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

/** Undoes a wrong voucher. It keeps its number, and the right one is entered afresh. */
@ApplicationScoped
public class VoucherReversals {
    static final String REQUEST = "voucher-reversal";

    record Wanted(long voucher) {}

    private final VoucherBook book;
    private final SupplierBills suppliers;
    private final Ledger ledger;
    private final Approvals approvals;
    private final Requests requests;
    private final AuditTrail audit;
    private final Messages messages;
    private final Event<VoucherReversed> reversed;
    private final Sql sql;
    private final Caller caller;

    VoucherReversals(
            VoucherBook book,
            SupplierBills suppliers,
            Ledger ledger,
            Approvals approvals,
            Requests requests,
            AuditTrail audit,
            Messages messages,
            Event<VoucherReversed> reversed,
            Sql sql,
            Caller caller) {
        this.book = book;
        this.suppliers = suppliers;
        this.ledger = ledger;
        this.approvals = approvals;
        this.requests = requests;
        this.audit = audit;
        this.messages = messages;
        this.reversed = reversed;
        this.sql = sql;
        this.caller = caller;
    }

    /** Money received is reversed only with a second person's approval. */
    @Writes(ACCOUNTANT)
    public Recorded<ChangeOutcome> reverse(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of(REQUEST, number, reason), ChangeOutcome.class, () -> {
            MoneyVoucher voucher = reversible(number);
            if (!voucher.kind().isReceipt()) {
                carryOut(number, reason.reason(), caller.name());
                return ChangeOutcome.DONE;
            }
            Text summary =
                    Text.of("accounting.voucher.request", String.valueOf(number), voucher.amount(), voucher.party());
            return ChangeOutcome.of(approvals.request(new Proposal<>(
                    REQUEST, VoucherBook.subject(number), summary, reason.reason(), new Wanted(number))));
        });
    }

    @Reads(ACCOUNTANT)
    public boolean isWaiting(long number) {
        return approvals.waitingFor(REQUEST, VoucherBook.subject(number)).isPresent();
    }

    void carryOut(long number, String reason, String by) {
        MoneyVoucher voucher = reversible(number);
        String reference = String.valueOf(number);
        long entry = ledger.reverse(
                voucher.entry(),
                ledger.openDate(voucher.date()),
                new Voucher(
                        VoucherBook.KIND,
                        reference,
                        messages.get("accounting.voucher.reversalMemo", reference, reason)));
        sql.execute(
                "insert into voucher_reversal (number, entry, reason, reversed_at, reversed_by) values (?, ?, ?, ?, ?)",
                number,
                entry,
                reason,
                caller.now(),
                by);
        audit.record(VoucherBook.subject(number), "accounting.audit.voucherReversed", reference, reason);
        reversed.fire(new VoucherReversed(number, entry));
    }

    private MoneyVoucher reversible(long number) {
        MoneyVoucher voucher = book.get(number);
        if (!voucher.stands()) {
            throw Refusal.conflict("ledger.entry.reversed");
        }
        if (voucher.kind() == VoucherKind.SUPPLIER_BILL
                && !suppliers.get(number).payments().isEmpty()) {
            throw Refusal.conflict("accounting.suppliers.hasPayments");
        }
        return voucher;
    }

    @Produces
    @Singleton
    ApprovalHandler<Wanted> onApproval() {
        return ApprovalHandler.of(
                REQUEST,
                Wanted.class,
                (wanted, approval) -> carryOut(wanted.voucher(), approval.reason(), approval.requestedBy()));
    }
}
