package org.tailrace.accounting.bank;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of a bank's statement.
 *
 * @param amount above zero for money that came into the bank
 * @param balance after this line, if the statement says
 * @param entries the journal entries that it is matched with
 */
public record BankLine(
        long number,
        String account,
        LocalDate date,
        BigDecimal amount,
        String reference,
        String description,
        @Nullable BigDecimal balance,
        List<Long> entries) {
    public boolean isMatched() {
        return !entries.isEmpty();
    }

    public String words() {
        return (description + " " + reference).strip();
    }
}
