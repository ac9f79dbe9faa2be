package org.tailrace.funds;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.money.Rounding;

/**
 * One posting for a grant, a loan, the reserve, a write-off or an asset. Its number is its journal entry's reference.
 *
 * @param about the number of its loan, write-off or asset, or 0
 * @param money how much cash, bank or mobile money moved, and {@code accountName} where
 */
public record FundMovement(
        long number,
        FundEvent kind,
        long about,
        LocalDate date,
        BigDecimal amount,
        BigDecimal interest,
        BigDecimal money,
        @Nullable String accountName,
        String party,
        String note,
        long entry,
        String recordedBy,
        @Nullable LocalDate undoneOn,
        @Nullable String undoneBecause) {
    public boolean stands() {
        return undoneOn == null;
    }

    public BigDecimal principal() {
        return amount.subtract(interest);
    }

    /** The sum of those that stand. */
    public static BigDecimal total(
            Collection<FundMovement> movements, Function<FundMovement, BigDecimal> figure, Rounding rounding) {
        return movements.stream().filter(FundMovement::stands).map(figure).reduce(rounding.zero(), BigDecimal::add);
    }
}
