package org.tailrace.collections;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Standing;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.audit.Deed;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Imprint;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The scheme's one series of receipts. Someone who is only a collector sees just those that they issued. */
@ApplicationScoped
public class Receipts {
    private final ReceiptBook book;
    private final Customers customers;
    private final Receivables receivables;
    private final ChartOfAccounts accounts;
    private final Ledger ledger;
    private final AuditTrail audit;
    private final Event<PaymentReceived> received;
    private final Messages messages;
    private final Caller caller;

    Receipts(
            ReceiptBook book,
            Customers customers,
            Receivables receivables,
            ChartOfAccounts accounts,
            Ledger ledger,
            AuditTrail audit,
            Event<PaymentReceived> received,
            Messages messages,
            Caller caller) {
        this.book = book;
        this.customers = customers;
        this.receivables = receivables;
        this.accounts = accounts;
        this.ledger = ledger;
        this.audit = audit;
        this.received = received;
        this.messages = messages;
        this.caller = caller;
    }

    /** For features, inside their own {@code Requests.once}: takes the next number, posts the entry and keeps the receipt. */
    @Writes
    public Receipt issue(NewReceipt wanted) {
        return issueAll(List.of(wanted)).get(0);
    }

    /** The same for several at once. No two may have the same customer or reference. */
    @Writes
    public List<Receipt> issueAll(List<NewReceipt> wanted) {
        List<Long> customerIds =
                wanted.stream().map(each -> each.customer().id()).toList();
        LongFunction<Standing> standings = receivables.standings(customerIds);
        long first = book.nextNumber();
        List<Receipt> issued = new ArrayList<>();
        List<NewEntry> entries = new ArrayList<>();
        List<Deed> deeds = new ArrayList<>();
        for (NewReceipt each : wanted) {
            book.requireUnused(each.method(), each.reference());
            Receipt receipt = receipt(
                    first + issued.size(),
                    each,
                    standings.apply(each.customer().id()).balance());
            String number = String.valueOf(receipt.receipt());
            Voucher voucher = new Voucher("receipt", number, messages.get("collections.receipt.title", number));
            issued.add(receipt);
            entries.add(NewEntry.of(each.postedOn(), voucher, each.postings()));
            deeds.add(new Deed(
                    each.customer().subject(),
                    Text.of("collections.audit.paid", number, receipt.amount(), receipt.method())));
        }
        book.add(issued, customerIds, post(entries));
        audit.recordAll(deeds);
        for (int i = 0; i < issued.size(); i++) {
            received.fire(new PaymentReceived(customerIds.get(i), issued.get(i)));
        }
        return issued;
    }

    /** The ledger account that money paid to the caller in this way goes into. */
    @Writes
    public String accountFor(PaymentMethod method) {
        return switch (method) {
            case CASH -> accounts.cashAccountOfCaller();
            case BANK -> StandardAccount.BANK.code();
            case MOBILE_MONEY -> StandardAccount.MOBILE_MONEY.code();
        };
    }

    /** The receipt that stands for a provider's reference, however that was spaced or capitalised. */
    @Reads({CLERK, ACCOUNTANT})
    public Optional<Receipt> withReference(PaymentMethod method, String reference) {
        return book.holding(method, reference);
    }

    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public ReceiptRecord get(long number) {
        ReceiptRecord receipt = book.get(number).receipt();
        if (!seesAll() && !receipt.printed().takenBy().equals(caller.name())) {
            throw Refusal.forbidden("collections.receipt.notOwn");
        }
        return receipt;
    }

    /** Empty if there is none, or it is another customer's. */
    @Reads({CLERK, ACCOUNTANT})
    public Optional<ReceiptRecord> find(Customer customer, long number) {
        return book.where("number = ? and customer_id = ?", number, customer.id()).stream()
                .findFirst();
    }

    /** Paid on these days, both included; newest first. */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public List<ReceiptRecord> between(LocalDate from, LocalDate to) {
        return book.where(
                "paid_on between ? and ? and (? or taken_by = ?) order by number desc",
                from,
                to,
                seesAll(),
                caller.name());
    }

    /** The numbers of those paid on these days, both included. */
    @Reads({CLERK, ACCOUNTANT})
    public List<Long> numbersBetween(LocalDate from, LocalDate to) {
        return book.numbers(from, to);
    }

    /** Newest first. */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public List<ReceiptRecord> latest(Customer customer, int most) {
        return book.where(
                "customer_id = ? and (? or taken_by = ?) order by number desc limit ?",
                customer.id(),
                seesAll(),
                caller.name(),
                most);
    }

    /** By number. */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public Slice<ReceiptRecord> list(@Nullable String account, LocalDate from, LocalDate to, Cursor cursor) {
        String owner =
                account == null ? "" : "customer_id = " + customers.get(account).id() + " and ";
        return cursor.slice(
                book.where(
                        owner
                                + "number > ? and paid_on between ? and ? and (? or taken_by = ?) order by number limit ?",
                        cursor.afterNumber(0),
                        from,
                        to,
                        seesAll(),
                        caller.name(),
                        cursor.fetch()),
                receipt -> receipt.printed().receipt());
    }

    private Receipt receipt(long number, NewReceipt wanted, BigDecimal before) {
        Customer customer = wanted.customer();
        BigDecimal after = wanted.postings().stream()
                .filter(posting -> posting.account().equals(StandardAccount.RECEIVABLE.code())
                        && Objects.equals(posting.customerId(), customer.id()))
                .map(Posting::amount)
                .reduce(before, BigDecimal::add);
        return new Receipt(
                number,
                wanted.kind(),
                Letterhead.of(caller.scheme()),
                customer.account(),
                customer.name(),
                wanted.paidOn(),
                wanted.amount(),
                caller.scheme().currency(),
                wanted.method(),
                wanted.reference(),
                before,
                after,
                wanted.lines(),
                caller.name(),
                Imprint.now(caller.scheme(), customer.language()));
    }

    private long post(List<NewEntry> entries) {
        try {
            return ledger.postAll(entries);
        } catch (Refusal closed) {
            throw closed.at("date");
        }
    }

    private boolean seesAll() {
        return caller.mayRead(CLERK, ACCOUNTANT);
    }
}
