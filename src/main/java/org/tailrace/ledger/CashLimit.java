package org.tailrace.ledger;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;

/**
 * No more cash is paid out of an account than it holds. The whole balance counts, not that on the entry's date, since
 * vouchers are entered late and out of order. A reversal is let through: it says that the cash was never there.
 */
@Singleton
class CashLimit {
    private final Balances balances;
    private final ChartOfAccounts chart;
    private final Caller caller;

    CashLimit(Balances balances, ChartOfAccounts chart, Caller caller) {
        this.balances = balances;
        this.chart = chart;
        this.caller = caller;
    }

    void check(List<NewEntry> entries) {
        Map<String, BigDecimal> movedSoFar = new HashMap<>();
        Map<String, BigDecimal> heldBefore = new HashMap<>();
        for (NewEntry entry : entries) {
            cashMoved(entry).forEach((account, moved) -> {
                if (moved.signum() < 0 && !entry.isReversal()) {
                    BigDecimal held = heldBefore
                            .computeIfAbsent(account, balances::of)
                            .add(movedSoFar.getOrDefault(account, BigDecimal.ZERO));
                    require(account, held, moved.negate());
                }
                movedSoFar.merge(account, moved, BigDecimal::add);
            });
        }
    }

    private void require(String account, BigDecimal held, BigDecimal paid) {
        if (paid.compareTo(held) > 0) {
            Rounding rounding = caller.rounding();
            throw Refusal.invalid(
                    "ledger.cash.notHeld", chart.get(account).name(), rounding.money(held), rounding.money(paid));
        }
    }

    private static Map<String, BigDecimal> cashMoved(NewEntry entry) {
        return entry.postings().stream()
                .filter(posting -> StandardAccount.CASH_BOX.covers(posting.account()))
                .collect(Collectors.toMap(Posting::account, Posting::amount, BigDecimal::add));
    }
}
