package org.tailrace.billing.closing;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.tailrace.billing.Bill;
import org.tailrace.billing.Bills;
import org.tailrace.billing.run.Assessment;
import org.tailrace.billing.run.Assessor;
import org.tailrace.billing.run.BillIssuer;
import org.tailrace.billing.run.HoldWords;
import org.tailrace.calc.billing.Outcome;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Bills all that a closed account has left: its last days, its last kWh, and its remaining instalments. */
@Singleton
class FinalBills {
    private final Assessor assessor;
    private final BillIssuer issuer;
    private final Bills bills;
    private final Receivables receivables;
    private final Ledger ledger;
    private final Messages messages;
    private final Caller caller;

    FinalBills(
            Assessor assessor,
            BillIssuer issuer,
            Bills bills,
            Receivables receivables,
            Ledger ledger,
            Messages messages,
            Caller caller) {
        this.assessor = assessor;
        this.issuer = issuer;
        this.bills = bills;
        this.receivables = receivables;
        this.ledger = ledger;
        this.messages = messages;
        this.caller = caller;
    }

    Optional<Long> issue(Customer customer, LocalDate closedOn) {
        Period period = caller.calendar().periodOf(closedOn);
        Bill latest = bills.latest(List.of(customer.id())).get(customer.id());
        if (latest != null && period.isBefore(latest.period())) {
            throw Refusal.conflict("billing.close.billedLater", latest.period()).at("date");
        }
        if (latest != null && period.equals(latest.period())) {
            // The month was billed before its end, and an account has one bill a period.
            period = caller.calendar().next(period);
        }
        Assessment assessment = assessor.assess(customer, period);
        if (assessment.outcome() instanceof Outcome.Held held) {
            throw Refusal.conflict("billing.close.held", HoldWords.of(held));
        }
        LocalDate date = ledger.openDate(closedOn.isBefore(period.first()) ? period.first() : closedOn);
        if (assessment.billed().isPresent()) {
            return Optional.of(issuer.issue(List.of(assessment), period, date, null));
        }
        callInInstalments(customer, date);
        return Optional.empty();
    }

    /** A customer who was never supplied gets no bill to carry them. */
    private void callInInstalments(Customer customer, LocalDate date) {
        BigDecimal left = receivables.standing(customer.id()).instalments();
        if (left.signum() > 0) {
            ledger.post(NewEntry.of(
                    date,
                    new Voucher("charge", customer.account(), messages.get("billing.memo.instalmentsLeft")),
                    List.of(
                            Posting.debit(StandardAccount.RECEIVABLE, left).forCustomer(customer.id()),
                            Posting.credit(StandardAccount.INSTALMENTS, left).forCustomer(customer.id()))));
        }
    }
}
