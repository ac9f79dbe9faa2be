package org.tailrace.customers;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.rating.Terms;

/**
 * A customer who is already supplied when they come into Tailrace, as from a paper ledger.
 *
 * @param connectedOn if unknown, the start of the books
 * @param openingBalance owed when the books start; below zero for credit
 * @param deposit held when the books start
 */
public record ExistingCustomer(
        String account,
        CustomerDetails details,
        Terms terms,
        @Nullable LocalDate connectedOn,
        BigDecimal openingBalance,
        BigDecimal deposit) {
    public static ExistingCustomer of(String account, String name, String tariff) {
        return new ExistingCustomer(
                account, CustomerDetails.named(name), Terms.of(tariff), null, BigDecimal.ZERO, BigDecimal.ZERO);
    }
}
