package org.tailrace.closing;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tailrace.accounting.bank.BankReconciliation;
import org.tailrace.accounting.bank.BankReconciliations;
import org.tailrace.accounting.cash.CashHoldings;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.MonthFigures;
import org.tailrace.mobilemoney.Suspense;

/** The checklist's lines about cash, the bank and mobile money. */
@Singleton
class MoneyChecklist {
    private final CashHoldings cash;
    private final BankReconciliations banks;
    private final Suspense suspense;
    private final MonthFigures figures;

    MoneyChecklist(CashHoldings cash, BankReconciliations banks, Suspense suspense, MonthFigures figures) {
        this.cash = cash;
        this.banks = banks;
        this.suspense = suspense;
        this.figures = figures;
    }

    List<ChecklistItem> of(Period period) {
        List<ChecklistItem> overdrafts = figures.overdrafts(period).stream()
                .map(low -> ChecklistItem.warning(
                        "vouchers",
                        "closing.list.belowZero",
                        low.name(),
                        low.balance().negate(),
                        low.day()))
                .toList();
        return Stream.of(
                        ChecklistItem.orDone(uncounted(period), "closing.list.counted"),
                        ChecklistItem.orDone(overdrafts, "closing.list.neverBelowZero"),
                        bank(period),
                        inSuspense(period))
                .flatMap(List::stream)
                .toList();
    }

    private List<ChecklistItem> inSuspense(Period period) {
        long waiting = suspense.waiting().stream()
                .filter(moved -> !moved.date().isAfter(period.last()))
                .count();
        return waiting == 0
                ? List.of()
                : List.of(ChecklistItem.warning("mobile-money", "closing.list.inSuspense", waiting));
    }

    /** A count in the month's last week serves for its end. */
    private List<ChecklistItem> uncounted(Period period) {
        LocalDate since = period.last().minusWeeks(1);
        return cash.all().stream()
                .filter(held -> figures.balanceOn(held.account(), period.last()).signum() > 0)
                .filter(held ->
                        held.lastCounted() == null || !held.lastCounted().isAfter(since))
                .map(held -> held.holder() == null
                        ? ChecklistItem.warning("cash", "closing.list.notCounted", held.name())
                        : ChecklistItem.warning("cash", "closing.list.notHandedOver", held.holder(), held.amount()))
                .toList();
    }

    /** An account that has never been used needs no statement. */
    private List<ChecklistItem> bank(Period period) {
        List<ChecklistItem> items = new ArrayList<>();
        for (LedgerAccount account : banks.accounts()) {
            BankReconciliation bank = banks.of(account.code());
            LocalDate until = bank.statementUntil();
            Set<Long> entered = banks.readyToMatch(account.code());
            if (until == null || until.isBefore(period.first())) {
                BigDecimal before =
                        figures.balanceOn(account.code(), period.first().minusDays(1));
                if (before.signum() != 0
                        || figures.balanceOn(account.code(), period.last()).signum() != 0) {
                    items.add(ChecklistItem.warning("bank", "closing.list.noStatement", bank.name(), period));
                }
            } else if (bank.onlyOnStatement().stream()
                            .anyMatch(line -> !line.date().isAfter(period.last()) && !entered.contains(line.number()))
                    || (bank.unexplained() != null && bank.unexplained().signum() != 0)) {
                items.add(ChecklistItem.warning("bank", "closing.list.notReconciled", bank.name()));
            } else {
                items.add(ChecklistItem.done("closing.list.reconciled", bank.name()));
            }
        }
        return items;
    }
}
