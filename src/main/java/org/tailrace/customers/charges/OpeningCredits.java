package org.tailrace.customers.charges;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.ApprovalStatus;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.EntrySearches;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/**
 * Credit or a deposit that an account began with rests on one person's typing, and on no receipt. Nothing is paid back
 * to such an account until a second person has confirmed it.
 */
@ApplicationScoped
public class OpeningCredits {
    private static final String KIND = "opening-credit";

    /** What the scheme owed a customer when its books started. */
    public record OpeningCredit(BigDecimal credit, BigDecimal deposit) {}

    private final Customers customers;
    private final EntrySearches entries;
    private final Approvals approvals;
    private final Requests requests;
    private final Caller caller;

    OpeningCredits(Customers customers, EntrySearches entries, Approvals approvals, Requests requests, Caller caller) {
        this.customers = customers;
        this.entries = entries;
        this.approvals = approvals;
        this.requests = requests;
        this.caller = caller;
    }

    /** Empty if there was none, if it is confirmed, or if the scheme works without a second person. */
    @Reads({CLERK, ACCOUNTANT})
    public Optional<OpeningCredit> unconfirmed(Customer customer) {
        if (!caller.scheme().fourEyes() || isConfirmed(customer)) {
            return Optional.empty();
        }
        return entries.splits("opening", caller.scheme().booksStart().first(), caller.today()).stream()
                .filter(entry -> entry.reference().equals(customer.account()))
                .map(entry -> new OpeningCredit(
                        credited(entry, StandardAccount.RECEIVABLE), credited(entry, StandardAccount.DEPOSITS)))
                .filter(opening -> opening.credit().add(opening.deposit()).signum() > 0)
                .findFirst();
    }

    @Reads({CLERK, ACCOUNTANT})
    public boolean isAskedFor(Customer customer) {
        return approvals.waitingFor(KIND, customer.subject()).isPresent();
    }

    @Writes(CLERK)
    public Recorded<Approval> request(String account, @Valid Reason reason) {
        return requests.once(reason.id(), List.of(KIND, account, reason), Approval.class, () -> {
            Customer customer = customers.get(account);
            OpeningCredit opening =
                    unconfirmed(customer).orElseThrow(() -> Refusal.conflict("customers.opening.nothingToConfirm"));
            return approvals.request(new Proposal<>(
                    KIND,
                    customer.subject(),
                    Text.of(
                            "customers.opening.proposal",
                            customer.name(),
                            customer.account(),
                            opening.credit(),
                            opening.deposit()),
                    reason.reason(),
                    opening));
        });
    }

    private boolean isConfirmed(Customer customer) {
        return approvals.all().stream()
                .anyMatch(request -> request.kind().equals(KIND)
                        && request.subject().equals(customer.subject())
                        && request.status() == ApprovalStatus.APPROVED);
    }

    private BigDecimal credited(EntrySearches.EntrySplit entry, StandardAccount account) {
        return caller.rounding()
                .money(entry.amounts()
                        .getOrDefault(account, BigDecimal.ZERO)
                        .negate()
                        .max(BigDecimal.ZERO));
    }

    /** The approval is itself the record. The cash is paid afterwards, by whoever holds it. */
    @Produces
    @Singleton
    static ApprovalHandler<OpeningCredit> handler(AuditTrail audit) {
        return ApprovalHandler.of(
                KIND,
                OpeningCredit.class,
                (opening, approval) -> audit.record(
                        approval.subject(), "customers.audit.openingConfirmed", opening.credit(), opening.deposit()));
    }
}
