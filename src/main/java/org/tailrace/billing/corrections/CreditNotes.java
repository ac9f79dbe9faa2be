package org.tailrace.billing.corrections;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.billing.Bill;
import org.tailrace.billing.Bills;
import org.tailrace.calc.rating.Charge;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Credit notes. One is a waiver, so it takes two people; reversing one only restores a debt, so it does not. */
@ApplicationScoped
public class CreditNotes {
    private static final String REQUEST = "credit-note";

    private final Bills bills;
    private final Customers customers;
    private final Approvals approvals;
    private final Ledger ledger;
    private final Requests requests;
    private final AuditTrail audit;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    CreditNotes(
            Bills bills,
            Customers customers,
            Approvals approvals,
            Ledger ledger,
            Requests requests,
            AuditTrail audit,
            Messages messages,
            Sql sql,
            Caller caller) {
        this.bills = bills;
        this.customers = customers;
        this.approvals = approvals;
        this.ledger = ledger;
        this.requests = requests;
        this.audit = audit;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes({CLERK, ACCOUNTANT})
    public Recorded<Approval> request(@Valid NewCreditNote note) {
        return requests.once(note.id(), note, Approval.class, () -> {
            Customer customer = customers
                    .find(note.account())
                    .orElseThrow(() ->
                            Refusal.invalid("customers.unknown", note.account()).at("account"));
            BigDecimal amount = caller.scheme().money("amount", note.amount());
            Text summary = creditedBill(customer, note)
                    .map(bill -> Text.of(
                            "billing.credit.proposalForBill",
                            amount,
                            customer.name(),
                            customer.account(),
                            String.valueOf(bill.number()),
                            bill.total()))
                    .orElseGet(() -> Text.of("billing.credit.proposal", amount, customer.name(), customer.account()));
            return approvals.request(new Proposal<>(
                    REQUEST,
                    note.bill() == null ? customer.subject() : "bill:" + note.bill(),
                    summary,
                    note.reason(),
                    note));
        });
    }

    @Writes({CLERK, ACCOUNTANT})
    public Recorded<CreditNote> reverse(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of("credit-note", number, reason), CreditNote.class, () -> {
            CreditNote note = get(number);
            long entry = ledger.reverse(
                    note.entry(), ledger.openDate(caller.today()), voucher(number, "billing.memo.creditReversed"));
            sql.execute("update credit_note set reversal_entry = ? where number = ?", entry, number);
            audit.record(
                    customers.get(note.account()).subject(),
                    "billing.audit.creditReversed",
                    String.valueOf(number),
                    reason.reason());
            return get(number);
        });
    }

    @Reads({CLERK, ACCOUNTANT})
    public CreditNote get(long number) {
        return sql.first("select * from credit_note where number = ?", CreditNotes::note, number)
                .orElseThrow(() -> Refusal.notFound("billing.credit.unknown", String.valueOf(number)));
    }

    /** Newest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<CreditNote> all() {
        return sql.list("select * from credit_note order by number desc", CreditNotes::note);
    }

    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public List<CreditNote> against(Bill bill) {
        return sql.list(
                "select * from credit_note where customer_id = ? and bill_number = ? order by number",
                CreditNotes::note,
                bill.customerId(),
                bill.number());
    }

    void issue(NewCreditNote note, Approval approval) {
        Customer customer = customers.get(note.account());
        Optional<Bill> bill = creditedBill(customer, note);
        BigDecimal amount = caller.rounding().money(note.amount());
        BigDecimal tax = bill.map(credited -> taxShare(credited, amount)).orElse(BigDecimal.ZERO);
        long number = sql.next("credit_note", "number");
        LocalDate date = ledger.openDate(caller.today());
        Posting letOff = Posting.credit(StandardAccount.RECEIVABLE, amount).forCustomer(customer.id());
        NewEntry entry = NewEntry.of(
                date,
                voucher(number, "billing.memo.credit"),
                List.of(
                        Posting.debit(StandardAccount.CREDIT_NOTES, amount.subtract(tax)),
                        Posting.debit(StandardAccount.TAX, tax),
                        bill.map(credited -> letOff.dueOn(credited.content().dueOn()))
                                .orElse(letOff)));
        long posted = ledger.post(bill.map(Bill::entry).map(entry::correcting).orElse(entry));
        sql.execute(
                """
                insert into credit_note (number, customer_id, account, name, bill_number, posted_on, amount, reason, approval_number, entry_number)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                number,
                customer.id(),
                customer.account(),
                customer.name(),
                note.bill(),
                date,
                amount,
                note.reason(),
                approval.number(),
                posted);
        audit.record(customer.subject(), "billing.audit.credited", String.valueOf(number), amount, note.reason());
    }

    private Optional<Bill> creditedBill(Customer customer, NewCreditNote note) {
        Long number = note.bill();
        if (number == null) {
            return Optional.empty();
        }
        Bill bill = bills.of(customer).stream()
                .filter(own -> own.number() == number && !own.cancelled())
                .findFirst()
                .map(own -> bills.get(number))
                .orElseThrow(
                        () -> Refusal.invalid("billing.credit.notTheirs", customer.account(), String.valueOf(number))
                                .at("bill"));
        BigDecimal left = against(bill).stream()
                .filter(earlier -> !earlier.reversed())
                .map(CreditNote::amount)
                .reduce(bill.total(), BigDecimal::subtract);
        if (note.amount().compareTo(left) > 0) {
            throw Refusal.invalid(
                            "billing.credit.tooMuch", left.max(caller.rounding().zero()))
                    .at("amount");
        }
        return Optional.of(bill);
    }

    /** Tax is not owed on what was never taken. */
    private BigDecimal taxShare(Bill bill, BigDecimal amount) {
        BigDecimal tax = Charge.total(bill.content().working().allCharges().stream()
                .filter(charge ->
                        charge.kind() == Charge.Kind.TAX || charge.kind() == Charge.Kind.ESTIMATED_TAX_RETURNED)
                .toList());
        return tax.multiply(amount).divide(bill.total(), caller.rounding().decimals(), RoundingMode.HALF_UP);
    }

    private Voucher voucher(long number, String memoKey) {
        return new Voucher("credit-note", String.valueOf(number), messages.get(memoKey, String.valueOf(number)));
    }

    private static CreditNote note(Row row) {
        return new CreditNote(
                row.number("number"),
                row.text("account"),
                row.text("name"),
                row.numberOrNull("bill_number"),
                row.date("posted_on"),
                row.decimal("amount"),
                row.text("reason"),
                row.number("approval_number"),
                row.number("entry_number"),
                row.numberOrNull("reversal_entry") != null);
    }

    @Produces
    @Singleton
    ApprovalHandler<NewCreditNote> onApproval() {
        return ApprovalHandler.of(REQUEST, NewCreditNote.class, this::issue);
    }
}
