package org.tailrace.maintenance.complaints;

import java.math.BigDecimal;
import java.util.List;
import org.tailrace.calc.calendar.Period;

/**
 * What a meter's error comes to. Money is above zero when the customer owes more.
 *
 * @param lines one for each month that was billed wholly on that meter
 */
public record BillCorrection(List<CorrectedMonth> lines, BigDecimal amount) {

    /** {@code billed} and {@code right} are what the tariff makes of each figure of kWh. */
    public record CorrectedMonth(
            Period period, BigDecimal billedKwh, BigDecimal trueKwh, BigDecimal billed, BigDecimal right) {
        public BigDecimal difference() {
            return right.subtract(billed);
        }

        CorrectedMonth plus(CorrectedMonth other) {
            return new CorrectedMonth(
                    period,
                    billedKwh.add(other.billedKwh),
                    trueKwh.add(other.trueKwh),
                    billed.add(other.billed),
                    right.add(other.right));
        }
    }

    public boolean credit() {
        return amount.signum() < 0;
    }

    public boolean nothing() {
        return amount.signum() == 0;
    }
}
