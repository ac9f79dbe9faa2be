package org.tailrace.ledger;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;

/**
 * What became of a month's sales. Tax and connection instalments on a bill are not sales.
 *
 * @param invoiced bills net of their cancellations and credit notes, and prepaid sales
 * @param collected paid against those bills, whenever it came: the check sheet's revenue
 * @param writtenOff given up, and not recovered since
 */
public record CollectedSales(Period period, BigDecimal invoiced, BigDecimal collected, BigDecimal writtenOff) {
    /** One customer's share. Sales that name no customer in the ledger, such as tokens, have no id. */
    public record OfCustomer(@Nullable Long customerId, CollectedSales sales) {}

    public BigDecimal unpaid() {
        return invoiced.subtract(collected).subtract(writtenOff);
    }

    public CollectedSales plus(CollectedSales other) {
        return new CollectedSales(
                period, invoiced.add(other.invoiced), collected.add(other.collected), writtenOff.add(other.writtenOff));
    }
}
