package org.tailrace.funds.writeoffs;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.funds.FundBook;
import org.tailrace.funds.FundEvent;
import org.tailrace.funds.FundMovement;
import org.tailrace.funds.NewMovement;
import org.tailrace.ledger.Debt;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/**
 * Gives up debts, with approval. Each debt gets its own entry, as a correction of it, so that the month of every bill
 * knows what was written off and never counts it as collected.
 */
@ApplicationScoped
public class WriteOffs {
    static final String KIND = "write-off";

    /** So much of the debt that began with a journal entry. */
    record Share(long debt, BigDecimal amount) {}

    record Wanted(long customerId, List<Share> shares) {}

    private final FundBook book;
    private final Customers customers;
    private final Receivables receivables;
    private final Ledger ledger;
    private final Approvals approvals;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    WriteOffs(
            FundBook book,
            Customers customers,
            Receivables receivables,
            Ledger ledger,
            Approvals approvals,
            Requests requests,
            AuditTrail audit,
            Sql sql,
            Caller caller) {
        this.book = book;
        this.customers = customers;
        this.receivables = receivables;
        this.ledger = ledger;
        this.approvals = approvals;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes({CLERK, ACCOUNTANT})
    public Recorded<Approval> request(@Valid NewWriteOff wanted) {
        return requests.once(wanted.id(), wanted, Approval.class, () -> {
            Customer customer = customers
                    .find(wanted.account().strip())
                    .orElseThrow(() -> Refusal.invalid("customers.unknown", wanted.account())
                            .at("account"));
            BigDecimal owed = receivables.standing(customer.id()).balance();
            if (owed.signum() <= 0) {
                throw Refusal.conflict("funds.writeOff.nothingOwed", customer.name())
                        .at("account");
            }
            BigDecimal amount = caller.scheme().money("amount", requireNonNullElse(wanted.amount(), owed));
            if (amount.compareTo(owed) > 0) {
                throw Refusal.invalid("funds.writeOff.tooMuch", customer.name(), owed)
                        .at("amount");
            }
            List<Debt> debts = receivables.unpaid(customer.id(), customer.id());
            List<Share> shares = upTo(
                    amount,
                    debts.stream()
                            .map(debt -> new Share(debt.entry(), debt.unpaid()))
                            .toList());
            Text summary = Text.of(
                    "funds.writeOff.proposal",
                    amount,
                    customer.name(),
                    customer.account(),
                    owed,
                    debts.get(0).date());
            return approvals.request(new Proposal<>(
                    KIND, customer.subject(), summary, wanted.reason(), new Wanted(customer.id(), shares)));
        });
    }

    @Reads({CLERK, ACCOUNTANT})
    public WriteOff get(long number) {
        return where("number = ?", number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("funds.writeOff.unknown", String.valueOf(number)));
    }

    /** Newest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<WriteOff> all() {
        return where("true");
    }

    /** Newest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<WriteOff> of(long customerId) {
        return where("customer_id = ?", customerId);
    }

    @Reads({CLERK, ACCOUNTANT})
    public List<Approval> waiting() {
        return approvals.waiting().stream()
                .filter(request -> request.kind().equals(KIND))
                .toList();
    }

    /** What has been paid while the request waited is not written off, and nor is anything billed since. */
    void carryOut(Wanted wanted, Approval approval) {
        Customer customer = customers.byId(wanted.customerId());
        Map<Long, BigDecimal> unpaid = receivables.unpaid(customer.id(), customer.id()).stream()
                .collect(Collectors.toMap(Debt::entry, Debt::unpaid));
        List<Share> shares = wanted.shares().stream()
                .map(share ->
                        new Share(share.debt(), share.amount().min(unpaid.getOrDefault(share.debt(), BigDecimal.ZERO))))
                .filter(share -> share.amount().signum() > 0)
                .toList();
        if (shares.isEmpty()) {
            throw Refusal.conflict("funds.writeOff.paidSince", customer.name());
        }
        long number = sql.next("write_off", "number");
        LocalDate date = ledger.openDate(caller.today());
        sql.execute(
                "insert into write_off (number, customer_id, account, name, posted_on, reason, approval_number) values (?, ?, ?, ?, ?, ?, ?)",
                number,
                customer.id(),
                customer.account(),
                customer.name(),
                date,
                approval.reason(),
                approval.number());
        for (Share share : shares) {
            post(
                    FundEvent.WRITE_OFF,
                    number,
                    share,
                    List.of(
                            Posting.debit(StandardAccount.BAD_DEBTS, share.amount()),
                            Posting.credit(StandardAccount.RECEIVABLE, share.amount())
                                    .forCustomer(customer.id())));
        }
        audit.record(customer.subject(), "funds.audit.writtenOff", get(number).amount(), approval.reason());
    }

    void post(FundEvent kind, long writeOff, Share share, List<Posting> postings) {
        NewEntry debt = ledger.entry(share.debt()).content();
        // Until the debt's own due date, what is not yet due must fall and rise with it.
        Optional<LocalDate> dueOn = debt.postings().stream()
                .map(Posting::dueOn)
                .filter(Objects::nonNull)
                .findFirst();
        List<Posting> dated = postings.stream()
                .map(posting -> posting.customerId() == null
                        ? posting
                        : dueOn.map(posting::dueOn).orElse(posting))
                .toList();
        book.post(NewMovement.of(kind, ledger.openDate(caller.today()), share.amount(), dated)
                .about(writeOff)
                .described(null, debt.voucher().memo())
                .correcting(share.debt()));
    }

    /** The first of these shares that make up an amount. */
    static List<Share> upTo(BigDecimal amount, List<Share> shares) {
        List<Share> taken = new ArrayList<>();
        BigDecimal left = amount;
        for (Share share : shares) {
            BigDecimal part = share.amount().min(left);
            if (part.signum() > 0) {
                taken.add(new Share(share.debt(), part));
                left = left.subtract(part);
            }
        }
        return taken;
    }

    private List<WriteOff> where(String condition, Object... parameters) {
        if (!sql.exists("select from write_off where " + condition, parameters)) {
            return List.of();
        }
        Map<Long, List<FundMovement>> all =
                book.bySubject(FundEvent.WRITE_OFF, FundEvent.RECOVERY, FundEvent.RESTORATION);
        return sql.list(
                "select * from write_off where " + condition + " order by number desc",
                row -> writeOff(row, all.getOrDefault(row.number("number"), List.of())),
                parameters);
    }

    private WriteOff writeOff(Row row, List<FundMovement> movements) {
        BigDecimal amount = total(movements, FundEvent.WRITE_OFF);
        BigDecimal recovered = total(movements, FundEvent.RECOVERY);
        BigDecimal restored = total(movements, FundEvent.RESTORATION);
        return new WriteOff(
                row.number("number"),
                row.number("customer_id"),
                row.text("account"),
                row.text("name"),
                row.date("posted_on"),
                row.text("reason"),
                row.number("approval_number"),
                amount,
                recovered,
                restored,
                amount.subtract(recovered).subtract(restored),
                movements);
    }

    private BigDecimal total(List<FundMovement> movements, FundEvent kind) {
        return FundMovement.total(
                movements.stream().filter(movement -> movement.kind() == kind).toList(),
                FundMovement::amount,
                caller.rounding());
    }

    @Produces
    @Singleton
    ApprovalHandler<Wanted> onApproval() {
        return ApprovalHandler.of(KIND, Wanted.class, this::carryOut);
    }
}
