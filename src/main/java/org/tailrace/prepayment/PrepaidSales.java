package org.tailrace.prepayment;

import java.math.BigDecimal;

/**
 * What prepayment brought in over some days. Cancelled sales count, since their kWh were delivered and are owed for.
 *
 * @param kwh sold, less any unused credit that was paid back
 * @param sales as posted to electricity sales: before tax, and with the fixed charges of months without a purchase
 * @param freeKwh given away, and not among those sold
 */
public record PrepaidSales(int tokens, BigDecimal kwh, BigDecimal sales, BigDecimal tax, BigDecimal freeKwh) {}
