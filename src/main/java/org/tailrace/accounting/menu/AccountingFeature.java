package org.tailrace.accounting.menu;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tailrace.accounting.bank.BankReconciliations;
import org.tailrace.accounting.cash.CashCounts;
import org.tailrace.accounting.cash.CashHoldings;
import org.tailrace.accounting.cash.CashUp;
import org.tailrace.accounting.chart.OpeningBalances;
import org.tailrace.accounting.staff.Payroll;
import org.tailrace.accounting.vouchers.SupplierBills;
import org.tailrace.accounting.vouchers.VoucherBook;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.VoucherPages;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class AccountingFeature implements Feature, VoucherPages {
    private final CashHoldings holdings;
    private final CashUp cashUp;
    private final SupplierBills suppliers;
    private final Payroll payroll;
    private final BankReconciliations bank;
    private final Ledger ledger;
    private final Pages pages;
    private final Caller caller;

    AccountingFeature(
            CashHoldings holdings,
            CashUp cashUp,
            SupplierBills suppliers,
            Payroll payroll,
            BankReconciliations bank,
            Ledger ledger,
            Pages pages,
            Caller caller) {
        this.holdings = holdings;
        this.cashUp = cashUp;
        this.suppliers = suppliers;
        this.payroll = payroll;
        this.bank = bank;
        this.ledger = ledger;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        List<MenuItem> items = new ArrayList<>();
        if (caller.mayRead(ACCOUNTANT)) {
            items.add(new MenuItem(MenuItem.Group.BOOKS, 10, "accounting.vouchers.title", "vouchers"));
            items.add(new MenuItem(MenuItem.Group.BOOKS, 80, "accounting.chart.title", "ledger-accounts"));
        }
        if (caller.mayRead(CLERK, COLLECTOR, ACCOUNTANT)) {
            items.add(new MenuItem(MenuItem.Group.BOOKS, 15, "accounting.cash.title", "cash"));
        }
        return items;
    }

    @Override
    public List<Task> tasks() {
        List<Task> tasks = new ArrayList<>();
        if (caller.mayWrite(CLERK, COLLECTOR, ACCOUNTANT)) {
            addCashTasks(tasks);
        }
        if (caller.mayWrite(ACCOUNTANT)) {
            LocalDate today = caller.today();
            add(
                    tasks,
                    "accounting.task.suppliers",
                    suppliers.unpaid().stream()
                            .filter(debt -> debt.isOverdueOn(today))
                            .count(),
                    "suppliers");
            add(tasks, "accounting.task.bank", bank.countUnmatchedLines(), "bank");
            Period last = caller.calendar().previous(caller.thisPeriod());
            int unpaid = last.isBefore(ledger.firstOpenPeriod())
                    ? 0
                    : payroll.unpaid(last).size();
            if (unpaid > 0) {
                tasks.add(new Task(
                        60,
                        Text.of("accounting.task.staff", unpaid, last),
                        pages.url("staff") + "?period=" + last.name()));
            }
        }
        return tasks;
    }

    @Override
    public Map<String, String> paths() {
        return Map.of(
                VoucherBook.KIND,
                "vouchers/{reference}",
                CashCounts.KIND,
                "cash/counts/{reference}",
                OpeningBalances.KIND,
                "opening-balances",
                "bill",
                "bills/{reference}",
                "receipt",
                "receipts/{reference}",
                "credit-note",
                "credit-notes/{reference}");
    }

    private void addCashTasks(List<Task> tasks) {
        long toTakeOver = 0;
        for (CashHoldings.CashHolding cash : holdings.all()) {
            if (cash.holder() == null
                    || cash.amount().signum() <= 0
                    || caller.today().equals(cash.lastCounted())) {
                continue;
            }
            if (caller.name().equals(cash.holder())) {
                tasks.add(new Task(55, Text.of("accounting.task.handOver", cash.amount()), pages.url("cash")));
            } else if (cashUp.whyNot(cash).isEmpty()) {
                toTakeOver++;
            }
        }
        add(tasks, "accounting.task.takeOver", toTakeOver, "cash");
    }

    private void add(List<Task> tasks, String key, long count, String path) {
        if (count > 0) {
            tasks.add(new Task(60, Text.of(key, count), pages.url(path)));
        }
    }
}
