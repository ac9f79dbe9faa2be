package org.tailrace.funds.writeoffs;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.tailrace.billing.corrections.BillCancelling;
import org.tailrace.collections.NewPayment;
import org.tailrace.collections.Payments;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.funds.FundEvent;
import org.tailrace.funds.FundMovement;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Standing;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Brings written-off debts back. That hides nothing, so one person may do it. */
@ApplicationScoped
public class Recoveries {
    /** @param receipt its number, when money was taken */
    public record Recovered(WriteOff writeOff, @Nullable Long receipt) {}

    private final WriteOffs writeOffs;
    private final Payments payments;
    private final Customers customers;
    private final Receivables receivables;
    private final Ledger ledger;
    private final Requests requests;
    private final AuditTrail audit;
    private final Caller caller;

    Recoveries(
            WriteOffs writeOffs,
            Payments payments,
            Customers customers,
            Receivables receivables,
            Ledger ledger,
            Requests requests,
            AuditTrail audit,
            Caller caller) {
        this.writeOffs = writeOffs;
        this.payments = payments;
        this.customers = customers;
        this.receivables = receivables;
        this.ledger = ledger;
        this.requests = requests;
        this.audit = audit;
        this.caller = caller;
    }

    /** The debt comes back as far as it is paid, and an ordinary receipt settles it. Only a clerk takes money. */
    @Writes({CLERK, ACCOUNTANT})
    public Recorded<Recovered> recover(long number, @Valid NewRecovery recovery) {
        return requests.once(recovery.id(), List.of(number, recovery), Recovered.class, () -> {
            WriteOff writeOff = writeOffs.get(number);
            BigDecimal amount = caller.scheme().money("amount", recovery.amount());
            if (amount.compareTo(writeOff.lost()) > 0) {
                throw Refusal.invalid("funds.recovery.tooMuch", writeOff.lost()).at("amount");
            }
            if (recovery.method() != null) {
                caller.requireWrite(CLERK);
            } else if (amount.compareTo(credit(writeOff)) > 0) {
                throw Refusal.invalid("funds.recovery.noCredit", credit(writeOff))
                        .at("amount");
            }
            bringBack(writeOff, amount, FundEvent.RECOVERY, StandardAccount.DEBTS_RECOVERED);
            Customer customer = customers.byId(writeOff.customerId());
            audit.record(customer.subject(), "funds.audit.recovered", amount);
            Long receipt = null;
            if (recovery.method() != null) {
                NewPayment payment = new NewPayment(
                        UUID.randomUUID(), customer.account(), amount, null, recovery.method(), recovery.reference());
                receipt = payments.record(payment).result().receipt();
            }
            return new Recovered(writeOffs.get(number), receipt);
        });
    }

    /** Puts all that is still written off back on the account, to be asked for again. */
    @Writes({CLERK, ACCOUNTANT})
    public Recorded<WriteOff> restore(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of("restore", number, reason), WriteOff.class, () -> {
            WriteOff writeOff = writeOffs.get(number);
            if (writeOff.lost().signum() == 0) {
                throw Refusal.conflict("funds.recovery.nothingLeft");
            }
            bringBack(writeOff, writeOff.lost(), FundEvent.RESTORATION, StandardAccount.BAD_DEBTS);
            audit.record(
                    customers.byId(writeOff.customerId()).subject(),
                    "funds.audit.restored",
                    writeOff.lost(),
                    reason.reason());
            return writeOffs.get(number);
        });
    }

    /** What stands on the customer's account in their favour, and could go to the write-off. */
    @Reads({CLERK, ACCOUNTANT})
    public BigDecimal credit(WriteOff writeOff) {
        return receivables
                .standing(writeOff.customerId())
                .balance()
                .negate()
                .max(caller.rounding().zero());
    }

    /** Write-offs whose customers now have at least a coin of credit, and no supply that it could be meant for. */
    @Reads({CLERK, ACCOUNTANT})
    public List<WriteOff> paidAfterAll() {
        List<WriteOff> lost = writeOffs.all().stream()
                .filter(writeOff -> writeOff.lost().signum() > 0)
                .toList();
        if (lost.isEmpty()) {
            return lost;
        }
        LongFunction<Standing> standings = receivables.standings(0, Long.MAX_VALUE);
        return lost.stream()
                .filter(writeOff -> caller.rounding()
                                .isWorthChasing(standings
                                        .apply(writeOff.customerId())
                                        .balance()
                                        .negate())
                        && customers.byId(writeOff.customerId()).status() != CustomerStatus.CONNECTED)
                .toList();
    }

    /** Cancelling a written-off bill would give its customer credit for money that they never paid. */
    void keepWrittenOffBills(@Observes BillCancelling cancelling) {
        for (WriteOff writeOff : writeOffs.of(cancelling.customerId())) {
            if (lostShares(writeOff).stream()
                    .anyMatch(share ->
                            share.debt() == cancelling.entry() && share.amount().signum() > 0)) {
                throw Refusal.conflict("funds.writeOff.billStays", String.valueOf(cancelling.number()));
            }
        }
    }

    private void bringBack(WriteOff writeOff, BigDecimal amount, FundEvent kind, StandardAccount credited) {
        for (WriteOffs.Share share : WriteOffs.upTo(amount, lostShares(writeOff))) {
            writeOffs.post(
                    kind,
                    writeOff.number(),
                    share,
                    List.of(
                            Posting.debit(StandardAccount.RECEIVABLE, share.amount())
                                    .forCustomer(writeOff.customerId()),
                            Posting.credit(credited, share.amount())));
        }
    }

    /** Oldest debt first. */
    private List<WriteOffs.Share> lostShares(WriteOff writeOff) {
        Map<Long, BigDecimal> lost = new LinkedHashMap<>();
        writeOff.movements().stream()
                .sorted(Comparator.comparingLong(FundMovement::number))
                .forEach(movement -> lost.merge(
                        ledger.entry(movement.entry()).origin(),
                        movement.kind() == FundEvent.WRITE_OFF
                                ? movement.amount()
                                : movement.amount().negate(),
                        BigDecimal::add));
        return lost.entrySet().stream()
                .map(debt -> new WriteOffs.Share(debt.getKey(), debt.getValue()))
                .toList();
    }
}
