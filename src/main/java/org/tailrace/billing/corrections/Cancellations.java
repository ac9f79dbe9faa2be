package org.tailrace.billing.corrections;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.billing.Bill;
import org.tailrace.billing.BillSummary;
import org.tailrace.billing.Bills;
import org.tailrace.billing.run.Assessor;
import org.tailrace.calc.billing.Outcome;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.rating.Charge;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.Voucher;
import org.tailrace.metering.ReadingWithdrawn;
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

/** Cancels bills, so that their periods can be billed again, and undoes that. */
@ApplicationScoped
public class Cancellations {
    private final Bills bills;
    private final Assessor assessor;
    private final CreditNotes creditNotes;
    private final Customers customers;
    private final Ledger ledger;
    private final Event<BillCancelling> cancelling;
    private final Requests requests;
    private final AuditTrail audit;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    Cancellations(
            Bills bills,
            Assessor assessor,
            CreditNotes creditNotes,
            Customers customers,
            Ledger ledger,
            Event<BillCancelling> cancelling,
            Requests requests,
            AuditTrail audit,
            Messages messages,
            Sql sql,
            Caller caller) {
        this.bills = bills;
        this.assessor = assessor;
        this.creditNotes = creditNotes;
        this.customers = customers;
        this.ledger = ledger;
        this.cancelling = cancelling;
        this.requests = requests;
        this.audit = audit;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes(CLERK)
    public Recorded<Bill> cancel(long number, @Valid Cancellation cancellation) {
        return requests.once(cancellation.id(), List.of("cancel", number, cancellation), Bill.class, () -> {
            Bill bill = bills.get(number);
            if (bill.cancelled()) {
                throw Refusal.conflict("billing.cancel.already");
            }
            List<BillSummary> later = laterThan(bill);
            if (!later.isEmpty() && !cancellation.withLater()) {
                throw Refusal.conflict("billing.cancel.hasLater", later.size()).at("withLater");
            }
            later.forEach(next -> cancel(bills.get(next.number()), cancellation.reason()));
            cancel(bill, cancellation.reason());
            return bills.get(number);
        });
    }

    /** Puts a cancelled bill back, if it is still the bill that the account would get. */
    @Writes(CLERK)
    public Recorded<Bill> reinstate(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of("reinstate", number, reason), Bill.class, () -> {
            Bill bill = bills.get(number);
            if (!bill.cancelled()) {
                throw Refusal.conflict("billing.reinstate.stands");
            }
            Outcome.Billed then = bill.content().working();
            // The late fee may differ by now, and that is no reason to refuse.
            boolean isUnchanged = assessor.assess(customers.byId(bill.customerId()), bill.period())
                    .billed()
                    .filter(now -> now.meters().equals(then.meters())
                            && now.spans().equals(then.spans())
                            && withoutLateFee(now).equals(withoutLateFee(then)))
                    .isPresent();
            if (!isUnchanged) {
                throw Refusal.conflict("billing.reinstate.changed");
            }
            change(bill, false, reason.reason());
            return bills.get(number);
        });
    }

    /** The account's later bills that stand, newest first. */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public List<BillSummary> laterThan(Bill bill) {
        return bills.of(customers.byId(bill.customerId())).stream()
                .filter(other -> !other.cancelled() && bill.period().isBefore(other.period()))
                .toList();
    }

    /** Oldest first. */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public List<BillChange> changes(Bill bill) {
        return sql.list(
                "select * from bill_change where bill_number = ? order by id",
                row -> new BillChange(
                        row.flag("cancels"),
                        row.numberOrNull("entry_number"),
                        row.text("reason"),
                        row.instant("recorded_at"),
                        row.text("recorded_by")),
                bill.number());
    }

    void keepBilledReadings(@Observes ReadingWithdrawn withdrawn) {
        for (BillSummary summary : bills.of(customers.byId(withdrawn.customerId()))) {
            if (!summary.cancelled()
                    && bills.get(summary.number()).content().working().meters().stream()
                            .anyMatch(line -> line.to().id() == withdrawn.readingId()
                                    || (line.from().id() == withdrawn.readingId()
                                            && line.from().kind() == ReadingKind.INITIAL))) {
                throw Refusal.conflict("billing.reading.billed", String.valueOf(summary.number()), summary.period());
            }
        }
    }

    private void cancel(Bill bill, String reason) {
        if (creditNotes.against(bill).stream().anyMatch(note -> !note.reversed())) {
            throw Refusal.conflict("billing.cancel.hasCreditNote", String.valueOf(bill.number()));
        }
        if (bill.entry() != null) {
            cancelling.fire(new BillCancelling(bill.number(), bill.customerId(), bill.entry()));
        }
        change(bill, true, reason);
    }

    private void change(Bill bill, boolean cancels, String reason) {
        List<BillChange> earlier = changes(bill);
        Long standing = earlier.isEmpty()
                ? bill.entry()
                : earlier.get(earlier.size() - 1).entry();
        Long entry = null;
        if (standing != null) {
            // On the bill's own day while its month is open, so that the month's figures come out net.
            LocalDate date = ledger.openDate(ledger.entry(standing).content().date());
            String memo = messages.get(cancels ? "billing.memo.cancelled" : "billing.memo.reinstated", bill.period());
            entry = ledger.reverse(standing, date, new Voucher("bill", String.valueOf(bill.number()), memo));
        }
        sql.execute("update bill set is_cancelled = ? where number = ?", cancels, bill.number());
        sql.execute(
                "insert into bill_change (id, bill_number, cancels, entry_number, reason, recorded_at, recorded_by) values (?, ?, ?, ?, ?, ?, ?)",
                sql.next("bill_change", "id"),
                bill.number(),
                cancels,
                entry,
                reason,
                caller.now(),
                caller.name());
        audit.record(
                customers.byId(bill.customerId()).subject(),
                cancels ? "billing.audit.cancelled" : "billing.audit.reinstated",
                String.valueOf(bill.number()),
                bill.period(),
                reason);
    }

    private static List<Charge> withoutLateFee(Outcome.Billed working) {
        return working.extras().stream()
                .filter(charge -> charge.kind() != Charge.Kind.LATE_FEE)
                .toList();
    }
}
