package org.tailrace.demo;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.MANAGER;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.cash.CashHoldings;
import org.tailrace.accounting.cash.CashUp;
import org.tailrace.accounting.cash.Denominations;
import org.tailrace.accounting.cash.NewCount;
import org.tailrace.ledger.StandardAccount;

/** Cash is handed over twice a month and the box is counted at its end. The collector is short twice, and repays once. */
final class CashUpStory implements Story {
    private static final BigDecimal CHANGE = new BigDecimal("25.00");

    private final CashHoldings holdings = DemoDay.service(CashHoldings.class);

    @Override
    public void on(DemoDay day) {
        if (day.isDay(14) || day.isDay(25)) {
            day.by(
                    ACCOUNTANT,
                    () -> holdings.all().stream()
                            .filter(cash ->
                                    cash.holder() != null && cash.amount().compareTo(CHANGE) > 0)
                            .forEach(cash -> count(cash, missing(day, cash), CHANGE, null)));
        }
        if (day.isMonthEnd()) {
            day.by(
                    MANAGER,
                    () -> count(
                            holdings.of(StandardAccount.CASH_BOX.code()),
                            BigDecimal.ZERO,
                            null,
                            day.username(ACCOUNTANT)));
        }
        if (day.is(8, 26)) {
            day.by(
                    ACCOUNTANT,
                    () -> holdings.shortages()
                            .forEach(shortage -> holdings.repay(new CashHoldings.NewRepayment(
                                    UUID.randomUUID(), shortage.account(), day.date(), null, null))));
        }
    }

    private static BigDecimal missing(DemoDay day, CashHoldings.CashHolding cash) {
        boolean isShort = day.username(COLLECTOR).equals(cash.holder()) && (day.is(7, 25) || day.is(22, 25));
        return isShort ? new BigDecimal("2.50") : BigDecimal.ZERO;
    }

    private static void count(
            CashHoldings.CashHolding cash, BigDecimal missing, @Nullable BigDecimal change, @Nullable String keeper) {
        BigDecimal counted = cash.amount().subtract(missing);
        BigDecimal left = counted;
        List<NewCount.Pile> pieces = new ArrayList<>();
        for (BigDecimal value : DemoDay.service(Denominations.class).get().values()) {
            pieces.add(
                    new NewCount.Pile(value, left.divideToIntegralValue(value).intValue()));
            left = left.remainder(value);
        }
        DemoDay.service(CashUp.class)
                .count(new NewCount(
                        UUID.randomUUID(),
                        cash.account(),
                        pieces,
                        left,
                        change == null ? null : change.min(counted),
                        keeper,
                        null,
                        missing.signum() == 0 ? null : "Gave too much change at the market"));
    }
}
