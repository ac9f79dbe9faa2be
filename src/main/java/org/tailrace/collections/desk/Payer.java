package org.tailrace.collections.desk;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.CustomerStatus;

/**
 * A customer as the cash desk sees them.
 *
 * @param toPay the balance in whole coins
 */
public record Payer(
        String account,
        String name,
        @Nullable String route,
        @Nullable String phone,
        @Nullable String meter,
        CustomerStatus status,
        BigDecimal balance,
        BigDecimal toPay) {}
