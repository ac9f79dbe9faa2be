package org.tailrace.collections;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Optional;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Asks for a receipt to be reversed, or restored. Either could hide a theft, so either needs a second person. */
@ApplicationScoped
public class ReceiptReversals {
    static final String KIND = "receipt-reversal";

    /** The step is the correction's place among those of its receipt, from 1. */
    record Wanted(long receipt, int step) {}

    private final Receipts receipts;
    private final ReceiptBook book;
    private final Approvals approvals;
    private final Requests requests;

    ReceiptReversals(Receipts receipts, ReceiptBook book, Approvals approvals, Requests requests) {
        this.receipts = receipts;
        this.book = book;
        this.approvals = approvals;
        this.requests = requests;
    }

    @Writes({CLERK, COLLECTOR, ACCOUNTANT})
    public Recorded<Approval> reverse(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of("reverse", number, reason), Approval.class, () -> {
            ReceiptRecord receipt = receipts.get(number);
            if (receipt.reversed()) {
                throw Refusal.conflict("collections.reversal.already");
            }
            return ask(receipt, "collections.reversal.summary", reason);
        });
    }

    /** Reverses the reversal. */
    @Writes({CLERK, COLLECTOR, ACCOUNTANT})
    public Recorded<Approval> restore(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of("restore", number, reason), Approval.class, () -> {
            ReceiptRecord receipt = receipts.get(number);
            if (!receipt.reversed()) {
                throw Refusal.conflict("collections.reversal.notReversed");
            }
            book.requireUnused(receipt.printed().method(), receipt.printed().reference());
            return ask(receipt, "collections.reversal.restoreSummary", reason);
        });
    }

    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public Optional<Approval> waitingFor(long number) {
        return approvals.waitingFor(KIND, subject(receipts.get(number).printed()));
    }

    private Approval ask(ReceiptRecord record, String summaryKey, Reason reason) {
        Receipt receipt = record.printed();
        Text summary = Text.of(
                summaryKey,
                String.valueOf(receipt.receipt()),
                receipt.amount(),
                receipt.currency(),
                receipt.name(),
                receipt.account(),
                receipt.date(),
                receipt.takenBy());
        Wanted wanted = new Wanted(receipt.receipt(), record.corrections().size() + 1);
        return approvals.request(new Proposal<>(KIND, subject(receipt), summary, reason.reason(), wanted));
    }

    private static String subject(Receipt receipt) {
        return "receipt:" + receipt.receipt();
    }
}
