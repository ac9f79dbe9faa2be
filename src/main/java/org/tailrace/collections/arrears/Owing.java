package org.tailrace.collections.arrears;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tailrace.ledger.DebtDue;

/**
 * What a customer owes, and which of it is overdue.
 *
 * @param late the debts past their due date, oldest first
 */
public record Owing(BigDecimal balance, List<DebtDue> late) {
    public BigDecimal overdue() {
        return sum(debt -> true);
    }

    public BigDecimal dueBefore(LocalDate day) {
        return sum(debt -> debt.dueOn().isBefore(day));
    }

    /** What is left of the debts that were overdue on an earlier day. One entered since is not among them, however it is dated. */
    public BigDecimal leftOf(LocalDate day, long throughEntry) {
        return sum(debt -> debt.dueOn().isBefore(day) && debt.entry() <= throughEntry);
    }

    /** The newest journal entry among the overdue debts. */
    public long throughEntry() {
        return late.stream().mapToLong(DebtDue::entry).max().orElse(0);
    }

    public Optional<LocalDate> overdueSince() {
        return late.stream().map(DebtDue::dueOn).min(Comparator.naturalOrder());
    }

    private BigDecimal sum(Predicate<DebtDue> counted) {
        return late.stream().filter(counted).map(DebtDue::unpaid).reduce(balance.subtract(balance), BigDecimal::add);
    }
}
