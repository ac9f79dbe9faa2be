package org.tailrace.calc.finance;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A loan's instalments, in order. */
public record RepaymentSchedule(List<Due> dues) {
    /** One instalment, or what is left of it. */
    public record Due(int number, LocalDate dueOn, BigDecimal principal, BigDecimal interest, BigDecimal owedAfter) {
        public BigDecimal getPayment() {
            return principal.add(interest);
        }
    }

    public RepaymentSchedule {
        dues = List.copyOf(dues);
    }

    /** What is left after repayments. An instalment is settled once its principal is, so paying extra puts a loan ahead. */
    public RepaymentSchedule after(BigDecimal principalPaid, BigDecimal interestPaid) {
        List<Due> left = new ArrayList<>();
        BigDecimal principal = principalPaid.negate();
        BigDecimal interest = interestPaid.negate();
        for (Due due : dues) {
            principal = principal.add(due.principal());
            interest = interest.add(due.interest());
            if (principal.signum() > 0) {
                BigDecimal unpaidInterest = left.isEmpty()
                        ? interest.max(BigDecimal.ZERO.setScale(interest.scale()))
                                .min(due.interest())
                        : due.interest();
                left.add(new Due(
                        due.number(), due.dueOn(), principal.min(due.principal()), unpaidInterest, due.owedAfter()));
            }
        }
        return new RepaymentSchedule(left);
    }

    /** The next instalment, and any others that have fallen due by a day. */
    public List<Due> payableOn(LocalDate day) {
        return dues.stream()
                .filter(due ->
                        due.number() == dues.get(0).number() || !due.dueOn().isAfter(day))
                .toList();
    }

    /** How much of a payment is interest. Each payable instalment takes its interest first; anything over is principal. */
    public BigDecimal interestIn(BigDecimal payment, LocalDate day) {
        BigDecimal interest = BigDecimal.ZERO;
        BigDecimal left = payment;
        for (Due due : payableOn(day)) {
            interest = interest.add(due.interest().min(left));
            left = left.subtract(due.getPayment().min(left));
        }
        return interest;
    }
}
