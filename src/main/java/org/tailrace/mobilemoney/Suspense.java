package org.tailrace.mobilemoney;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.vouchers.MoneyVoucher;
import org.tailrace.accounting.vouchers.NewTransfer;
import org.tailrace.accounting.vouchers.Spending;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.EntrySummary;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Mobile money that the books cannot yet account for, and the ways of accounting for it. */
@ApplicationScoped
public class Suspense {
    private static final int DAYS_OFFERED = 45;

    /** @param withoutToken for a prepaid household: keeps the money as credit instead */
    public record Allocation(
            @Nullable UUID id, @NotBlank @Size(max = 100) String account, boolean withoutToken) {}

    /** Where money that left went: the code of one of the scheme's own accounts. */
    public record Sweep(@Nullable UUID id, @NotBlank String to) {}

    /** The journal entry of a voucher that is already in the books. */
    public record Explanation(@Nullable UUID id, @NotNull Long entry) {}

    private final TransactionBook book;
    private final WalletEntries entries;
    private final Crediting crediting;
    private final Suggestions suggestions;
    private final Customers customers;
    private final Spending spending;
    private final Ledger ledger;
    private final Requests requests;
    private final AuditTrail audit;

    Suspense(
            TransactionBook book,
            WalletEntries entries,
            Crediting crediting,
            Suggestions suggestions,
            Customers customers,
            Spending spending,
            Ledger ledger,
            Requests requests,
            AuditTrail audit) {
        this.book = book;
        this.entries = entries;
        this.crediting = crediting;
        this.suggestions = suggestions;
        this.customers = customers;
        this.spending = spending;
        this.ledger = ledger;
        this.requests = requests;
        this.audit = audit;
    }

    /** Oldest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<MobileTransaction> waiting() {
        return book.where("waiting <> 0 order by happened_at, number");
    }

    @Reads({CLERK, ACCOUNTANT})
    public List<Suggestion> suggestionsFor(long number) {
        MobileTransaction payment = book.get(number);
        return payment.needsOwner() ? suggestions.of(payment) : List.of();
    }

    /** Those that could explain it: of the same amount, and the nearest in date first. */
    @Reads(ACCOUNTANT)
    public List<EntrySummary> vouchersFor(long number) {
        MobileTransaction moved = book.get(number);
        return moved.mayBeExplained() ? entries.like(moved, DAYS_OFFERED) : List.of();
    }

    @Writes({CLERK, ACCOUNTANT})
    public Recorded<MobileTransaction> allocate(long number, @Valid Allocation allocation) {
        return requests.once(allocation.id(), List.of(number, allocation), MobileTransaction.class, () -> {
            MobileTransaction payment = book.get(number);
            if (!payment.needsOwner()) {
                throw Refusal.conflict("mobilemoney.notWaiting");
            }
            Customer customer = customers
                    .find(allocation.account().strip())
                    .orElseThrow(() -> Refusal.invalid("customers.unknown", allocation.account())
                            .at("account"));
            crediting.attended(payment, customer, allocation.withoutToken());
            audit.record(
                    customer.subject(),
                    "mobilemoney.audit.allocated",
                    payment.reference(),
                    payment.net(),
                    payment.paidFor());
            return book.get(number);
        });
    }

    /** Writes the transfer's voucher. Only money out can be one, so that a payment cannot be passed off as cash paid in. */
    @Writes(ACCOUNTANT)
    public Recorded<MobileTransaction> sweep(long number, @Valid Sweep sweep) {
        return requests.once(sweep.id(), List.of(number, sweep), MobileTransaction.class, () -> {
            MobileTransaction moved = book.get(number);
            if (!moved.mayBeExplained() || moved.amount().signum() > 0) {
                throw Refusal.conflict("mobilemoney.notWaiting");
            }
            MoneyVoucher voucher = spending.transfer(new NewTransfer(
                            UUID.randomUUID(),
                            ledger.openDate(entries.notAfterToday(moved.date())),
                            moved.amount().negate(),
                            StandardAccount.MOBILE_MONEY.code(),
                            sweep.to(),
                            null,
                            moved.reference()))
                    .result();
            return link(moved, voucher.entry(), voucher.date());
        });
    }

    @Writes(ACCOUNTANT)
    public Recorded<MobileTransaction> explain(long number, @Valid Explanation explanation) {
        return requests.once(explanation.id(), List.of(number, explanation), MobileTransaction.class, () -> {
            if (!book.get(number).mayBeExplained()) {
                throw Refusal.conflict("mobilemoney.notWaiting");
            }
            EntrySummary voucher = vouchersFor(number).stream()
                    .filter(entry -> entry.entry() == explanation.entry())
                    .findFirst()
                    .orElseThrow(() -> Refusal.invalid("mobilemoney.explain.unfit", DAYS_OFFERED)
                            .at("entry"));
            return link(book.get(number), voucher.entry(), voucher.date());
        });
    }

    /** Puts it back in suspense. The voucher stays in the books. */
    @Writes(ACCOUNTANT)
    public MobileTransaction reopen(long number) {
        MobileTransaction moved = book.get(number);
        if (moved.explainedBy() != null) {
            book.setExplanation(number, null);
            entries.settle(number, moved.date());
            audit.record("mobile-money", "mobilemoney.audit.reopened", moved.reference(), moved.amount());
        }
        return book.get(number);
    }

    private MobileTransaction link(MobileTransaction moved, long entry, LocalDate day) {
        book.setExplanation(moved.number(), entry);
        entries.settle(moved.number(), day);
        audit.record(
                "mobile-money",
                "mobilemoney.audit.explained",
                moved.reference(),
                moved.amount(),
                String.valueOf(entry));
        return book.get(moved.number());
    }
}
