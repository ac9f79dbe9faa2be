package org.tailrace.calc.billing;

import java.math.BigDecimal;
import java.util.List;

/**
 * All that one account's bill depends on.
 *
 * @param supplies oldest first
 * @param meters oldest first
 * @param carried from the account's latest bill that stands
 * @param instalment of the connection charges, due with this bill
 * @param isFinal whether the account is being closed
 */
public record AccountFacts(
        List<Supply> supplies,
        List<MeterRecord> meters,
        Carried carried,
        BigDecimal overdue,
        BigDecimal instalment,
        boolean isFinal) {}
