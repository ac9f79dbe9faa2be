package org.tailrace.customers.accounts;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.Standing;

/**
 * A customer and where they stand. The amounts are absent for a caller who may not see them.
 *
 * @param balance owed to the scheme; below zero it is the customer's credit
 * @param instalments connection charges still to be billed
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CustomerAccount(
        @JsonUnwrapped Customer customer,
        @Nullable BigDecimal balance,
        @Nullable BigDecimal deposit,
        @Nullable BigDecimal instalments) {

    static CustomerAccount of(Customer customer, Standing standing) {
        return new CustomerAccount(customer, standing.balance(), standing.deposit(), standing.instalments());
    }

    static CustomerAccount withoutMoney(Customer customer) {
        return new CustomerAccount(customer, null, null, null);
    }
}
