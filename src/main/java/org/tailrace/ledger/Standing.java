package org.tailrace.ledger;

import java.math.BigDecimal;

/**
 * Where a customer stands in the books.
 *
 * @param balance owed to the scheme now; below zero it is the customer's credit
 * @param instalments connection charges still to be billed
 * @param deposit held for the customer
 */
public record Standing(BigDecimal balance, BigDecimal instalments, BigDecimal deposit) {}
