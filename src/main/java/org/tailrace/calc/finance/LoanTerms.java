package org.tailrace.calc.finance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.money.Rounding;

/** @param ratePercent for a year; an instalment bears its months' share of it */
public record LoanTerms(
        BigDecimal principal,
        BigDecimal ratePercent,
        RepaymentMethod method,
        int instalments,
        int monthsBetween,
        LocalDate firstDueOn) {
    private static final BigDecimal PERCENT_MONTHS = BigDecimal.valueOf(1_200);

    public LoanTerms {
        if (principal.signum() <= 0 || ratePercent.signum() < 0 || instalments < 1 || monthsBetween < 1) {
            throw new IllegalArgumentException("A loan needs a principal, a rate of zero or more, and instalments");
        }
    }

    /** Each figure is rounded as money, and the last instalment takes what the rounding leaves. */
    public RepaymentSchedule schedule(Rounding rounding, SchemeCalendar calendar) {
        BigDecimal level = rounding.money(level());
        BigDecimal owed = rounding.money(principal);
        List<RepaymentSchedule.Due> dues = new ArrayList<>();
        for (int number = 1; number <= instalments; number++) {
            BigDecimal interest = rounding.money(interestOn(owed));
            BigDecimal planned = method == RepaymentMethod.EQUAL_INSTALMENTS ? level.subtract(interest) : level;
            BigDecimal repaid = number == instalments ? owed : planned.min(owed);
            owed = owed.subtract(repaid);
            dues.add(new RepaymentSchedule.Due(
                    number, calendar.plusMonths(firstDueOn, (number - 1L) * monthsBetween), repaid, interest, owed));
        }
        return new RepaymentSchedule(dues);
    }

    /** What stays the same each time: the payment, or its principal. */
    private BigDecimal level() {
        if (method == RepaymentMethod.EQUAL_PRINCIPAL || ratePercent.signum() == 0) {
            return principal.divide(BigDecimal.valueOf(instalments), MathContext.DECIMAL128);
        }
        BigDecimal growth = BigDecimal.ONE.add(interestOn(BigDecimal.ONE)).pow(instalments, MathContext.DECIMAL128);
        return interestOn(principal).multiply(growth).divide(growth.subtract(BigDecimal.ONE), MathContext.DECIMAL128);
    }

    private BigDecimal interestOn(BigDecimal owed) {
        return owed.multiply(ratePercent)
                .multiply(BigDecimal.valueOf(monthsBetween))
                .divide(PERCENT_MONTHS, MathContext.DECIMAL128);
    }
}
