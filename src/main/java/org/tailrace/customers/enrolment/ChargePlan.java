package org.tailrace.customers.enrolment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.tailrace.calc.money.Rounding;

/**
 * How the enrolment charges are paid.
 *
 * @param bills how many bills carry an instalment; the last may carry less
 */
public record ChargePlan(BigDecimal total, BigDecimal dueNow, BigDecimal later, BigDecimal instalment, int bills) {

    static ChargePlan atOnce(BigDecimal total, Rounding rounding) {
        return new ChargePlan(total, total, rounding.zero(), rounding.zero(), 0);
    }

    /** The instalment is rounded up, so that no stray coin is left for a further month. */
    static ChargePlan spread(BigDecimal total, BigDecimal downPayment, int months, Rounding rounding) {
        BigDecimal later = total.subtract(downPayment);
        if (later.signum() == 0) {
            return atOnce(total, rounding);
        }
        BigDecimal instalment = later.divide(BigDecimal.valueOf(months), rounding.decimals(), RoundingMode.UP);
        return new ChargePlan(
                total,
                downPayment,
                later,
                instalment,
                later.divide(instalment, 0, RoundingMode.UP).intValueExact());
    }
}
