package org.tailrace.funds.loans;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.tailrace.calc.finance.LoanTerms;
import org.tailrace.calc.finance.RepaymentSchedule;
import org.tailrace.funds.FundMovement;

/**
 * A loan and where it stands.
 *
 * @param remaining the instalments, or the parts of them, that are still to pay
 * @param undone it was entered by mistake
 * @param movements its receipt and repayments, newest first
 */
public record Loan(
        long number,
        String lender,
        LocalDate date,
        LoanTerms terms,
        BigDecimal owed,
        BigDecimal interestPaid,
        boolean undone,
        List<RepaymentSchedule.Due> remaining,
        List<FundMovement> movements) {
    public Optional<RepaymentSchedule.Due> next() {
        return remaining.stream().findFirst();
    }

    /** The next instalment, with any others that are due by a day. */
    public BigDecimal payableOn(LocalDate day) {
        return new RepaymentSchedule(remaining)
                .payableOn(day).stream()
                        .map(RepaymentSchedule.Due::getPayment)
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
