package org.tailrace.customers.charges;

import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.List;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Deposits;
import org.tailrace.customers.OnDay;
import org.tailrace.customers.OpenDays;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Standing;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** What is put on an account, or given back to it, outside a bill. Each write returns where the customer then stands. */
@ApplicationScoped
public class AccountCharges {
    private final Customers customers;
    private final Deposits deposits;
    private final Receivables receivables;
    private final Ledger ledger;
    private final OpenDays openDays;
    private final Requests requests;
    private final AuditTrail audit;
    private final Caller caller;

    AccountCharges(
            Customers customers,
            Deposits deposits,
            Receivables receivables,
            Ledger ledger,
            OpenDays openDays,
            Requests requests,
            AuditTrail audit,
            Caller caller) {
        this.customers = customers;
        this.deposits = deposits;
        this.receivables = receivables;
        this.ledger = ledger;
        this.openDays = openDays;
        this.requests = requests;
        this.audit = audit;
        this.caller = caller;
    }

    @Writes(CLERK)
    public Recorded<Standing> charge(String account, @Valid OneOffCharge charge) {
        return requests.once(charge.id(), List.of(account, charge), Standing.class, () -> {
            Customer customer = customers.get(account);
            customer.requireOpen();
            openDays.require(charge.date());
            BigDecimal amount = caller.scheme().money("amount", charge.amount());
            ledger.post(NewEntry.of(
                    charge.date(),
                    new Voucher("charge", customer.account(), charge.description()),
                    List.of(
                            Posting.debit(StandardAccount.RECEIVABLE, amount).forCustomer(customer.id()),
                            Posting.credit(StandardAccount.OTHER_INCOME, amount))));
            audit.record(customer.subject(), "customers.audit.charged", amount, charge.description());
            return receivables.standing(customer.id());
        });
    }

    /** For a deposit that no contract brought, or a further one. */
    @Writes(CLERK)
    public Recorded<Standing> chargeDeposit(String account, @Valid DatedAmount deposit) {
        return requests.once(deposit.id(), List.of("deposit", account, deposit), Standing.class, () -> {
            Customer customer = customers.get(account);
            customer.requireOpen();
            openDays.require(deposit.date());
            deposits.charge(customer, deposit.date(), caller.scheme().money("amount", deposit.amount()));
            return receivables.standing(customer.id());
        });
    }

    @Writes(CLERK)
    public Recorded<Standing> releaseDeposit(String account, @Valid OnDay release) {
        return requests.once(release.id(), List.of("release", account, release), Standing.class, () -> {
            Customer customer = customers.get(account);
            openDays.require(release.date());
            if (receivables.standing(customer.id()).deposit().signum() <= 0) {
                throw Refusal.conflict("customers.release.none");
            }
            deposits.release(customer, release.date());
            return receivables.standing(customer.id());
        });
    }
}
