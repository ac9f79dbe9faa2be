package org.tailrace.customers;

import java.math.BigDecimal;
import java.util.List;
import org.tailrace.calc.billing.Supply;

/** What billing needs to know of a customer. {@code instalment} is how much of the connection charges a bill takes. */
public record SuppliedAccount(Customer customer, List<Supply> supplies, BigDecimal instalment) {}
