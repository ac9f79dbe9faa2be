package org.tailrace.billing.closing;

import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Deposits;
import org.tailrace.customers.Supplies;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.Receivables;
import org.tailrace.metering.Meters;
import org.tailrace.metering.RegisterValues;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;

/** Closes an account with its final bill, and hands its supply to a new occupant if there is one. Debts stay with the old account. */
@ApplicationScoped
public class Closings {
    private final Customers customers;
    private final Supplies supplies;
    private final Deposits deposits;
    private final Meters meters;
    private final FinalBills finalBills;
    private final Handovers handovers;
    private final Receivables receivables;
    private final Ledger ledger;
    private final Requests requests;
    private final AuditTrail audit;

    Closings(
            Customers customers,
            Supplies supplies,
            Deposits deposits,
            Meters meters,
            FinalBills finalBills,
            Handovers handovers,
            Receivables receivables,
            Ledger ledger,
            Requests requests,
            AuditTrail audit) {
        this.customers = customers;
        this.supplies = supplies;
        this.deposits = deposits;
        this.meters = meters;
        this.finalBills = finalBills;
        this.handovers = handovers;
        this.receivables = receivables;
        this.ledger = ledger;
        this.requests = requests;
        this.audit = audit;
    }

    @Writes(CLERK)
    public Recorded<Closed> close(String account, @Valid Closing closing) {
        return requests.once(closing.id(), List.of(account, closing), Closed.class, () -> {
            Customer customer = customers.get(account);
            Map<Register, BigDecimal> shown = RegisterValues.byRegister(closing.last());
            supplies.end(customer, closing.date());
            Optional<Fitting> meter = meters.inPlace(customer.id());
            meter.ifPresent(fitting -> meters.takeOut(fitting, closing.date(), shown, closing.demandKw()));
            Optional<Long> finalBill = finalBills.issue(customers.get(account), closing.date());
            deposits.release(customer, ledger.openDate(closing.date()));
            audit.record(customer.subject(), "billing.audit.closed", closing.date(), closing.reason());
            Optional<String> successor = Optional.ofNullable(closing.occupant())
                    .map(occupant -> handovers.hand(customer, occupant, closing.date(), meter.orElse(null), shown));
            return new Closed(
                    customer.account(),
                    finalBill.orElse(null),
                    receivables.standing(customer.id()).balance(),
                    successor.orElse(null));
        });
    }
}
