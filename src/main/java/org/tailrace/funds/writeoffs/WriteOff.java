package org.tailrace.funds.writeoffs;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.funds.FundMovement;

/**
 * Debts that the scheme has stopped asking for.
 *
 * @param restored put back on the account, because writing it off was a mistake
 * @param lost neither recovered nor restored
 * @param movements one for each debt and each time that it changed, newest first
 */
public record WriteOff(
        long number,
        long customerId,
        String account,
        String name,
        LocalDate date,
        String reason,
        long approval,
        BigDecimal amount,
        BigDecimal recovered,
        BigDecimal restored,
        BigDecimal lost,
        List<FundMovement> movements) {}
