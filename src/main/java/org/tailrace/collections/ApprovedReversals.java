package org.tailrace.collections;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** Posts a reversal once it is approved. It is dated that day, so the receipt's own month may be closed. */
@Singleton
class ApprovedReversals implements ApprovalHandler<ReceiptReversals.Wanted> {
    private final ReceiptBook book;
    private final Customers customers;
    private final Ledger ledger;
    private final AuditTrail audit;
    private final Event<ReceiptReversed> reversed;
    private final Messages messages;
    private final Caller caller;

    ApprovedReversals(
            ReceiptBook book,
            Customers customers,
            Ledger ledger,
            AuditTrail audit,
            Event<ReceiptReversed> reversed,
            Messages messages,
            Caller caller) {
        this.book = book;
        this.customers = customers;
        this.ledger = ledger;
        this.audit = audit;
        this.reversed = reversed;
        this.messages = messages;
        this.caller = caller;
    }

    @Override
    public String kind() {
        return ReceiptReversals.KIND;
    }

    @Override
    public Class<ReceiptReversals.Wanted> contentType() {
        return ReceiptReversals.Wanted.class;
    }

    @Override
    public void carryOut(ReceiptReversals.Wanted wanted, Approval approval) {
        ReceiptBook.Stored stored = book.get(wanted.receipt());
        Receipt receipt = stored.receipt().printed();
        boolean restoring = stored.receipt().reversed();
        if (restoring) {
            book.requireUnused(receipt.method(), receipt.reference());
        }
        String number = String.valueOf(wanted.receipt());
        String key = restoring ? "collections.reversal.restored" : "collections.reversal.reversed";
        LocalDate date = ledger.openDate(caller.today());
        long entry =
                ledger.reverse(stored.lastEntry(), date, new Voucher("receipt", number, messages.get(key, number)));
        book.correct(wanted.receipt(), wanted.step(), entry, date, approval);
        audit.record(
                customers.byId(stored.customerId()).subject(),
                "collections.audit.because",
                Text.of(key, number),
                approval.reason());
        reversed.fire(new ReceiptReversed(
                stored.customerId(), book.get(wanted.receipt()).receipt(), entry));
    }
}
