package org.tailrace.accounting.bank;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.EntrySummary;

/**
 * A bank account in the books, against its statements.
 *
 * @param statementUntil the date of the last line imported; absent until there is one
 * @param shouldShow the books, less what is only in the books, plus what is only on the statement
 * @param statementBalance the bank's own last balance, if its file has that column
 * @param unexplained that balance less {@code shouldShow}
 */
public record BankReconciliation(
        String account,
        String name,
        BigDecimal inBooks,
        List<EntrySummary> onlyInBooks,
        List<BankLine> onlyOnStatement,
        BigDecimal shouldShow,
        @Nullable LocalDate statementUntil,
        @Nullable BigDecimal statementBalance,
        @Nullable BigDecimal unexplained) {
    /** Nothing on the statement is missing from the books, and no difference is left over. */
    public boolean isAgreed() {
        return statementUntil != null
                && onlyOnStatement.isEmpty()
                && (unexplained == null || unexplained.signum() == 0);
    }

    public BigDecimal onlyInBooksTotal() {
        return onlyInBooks.stream()
                .map(EntrySummary::amount)
                .reduce(BigDecimal.ZERO.setScale(inBooks.scale()), BigDecimal::add);
    }

    public BigDecimal onlyOnStatementTotal() {
        return shouldShow.subtract(inBooks).add(onlyInBooksTotal());
    }
}
