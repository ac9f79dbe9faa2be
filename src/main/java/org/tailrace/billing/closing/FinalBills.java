package org.tailrace.billing.closing;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.tailrace.billing.BillSummary;
import org.tailrace.billing.Bills;
import org.tailrace.billing.run.Assessment;
import org.tailrace.billing.run.Assessor;
import org.tailrace.billing.run.BillIssuer;
import org.tailrace.billing.run.HoldWords;
import org.tailrace.calc.billing.Outcome;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.Ledger;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;

/** Bills all that a closed account has left: its last days, its last kWh, and its remaining instalments. */
@Singleton
class FinalBills {
    private final Assessor assessor;
    private final BillIssuer issuer;
    private final Bills bills;
    private final Ledger ledger;
    private final Caller caller;

    FinalBills(Assessor assessor, BillIssuer issuer, Bills bills, Ledger ledger, Caller caller) {
        this.assessor = assessor;
        this.issuer = issuer;
        this.bills = bills;
        this.ledger = ledger;
        this.caller = caller;
    }

    Optional<Long> issue(Customer customer, LocalDate closedOn) {
        Period period = period(customer, closedOn);
        Assessment assessment = assessor.assess(customer, period);
        if (assessment.outcome() instanceof Outcome.Held held) {
            throw Refusal.conflict("billing.close.held", HoldWords.of(held));
        }
        LocalDate date = ledger.openDate(closedOn.isBefore(period.first()) ? period.first() : closedOn);
        return assessment.billed().map(billed -> issuer.issue(List.of(assessment), period, date, null));
    }

    private Period period(Customer customer, LocalDate closedOn) {
        Period period = caller.calendar().periodOf(closedOn);
        BillSummary latest = bills.of(customer).stream()
                .filter(bill -> !bill.cancelled())
                .findFirst()
                .orElse(null);
        if (latest != null && period.isBefore(latest.period())) {
            throw Refusal.conflict("billing.close.billedLater", latest.period()).at("date");
        }
        // A month may be billed before its end, and an account has one bill a period.
        return latest != null && period.equals(latest.period())
                ? caller.calendar().next(period)
                : period;
    }
}
