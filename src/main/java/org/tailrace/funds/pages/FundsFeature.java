package org.tailrace.funds.pages;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.funds.budget.Budgets;
import org.tailrace.funds.budget.MonthBudget;
import org.tailrace.funds.loans.Loan;
import org.tailrace.funds.loans.Loans;
import org.tailrace.funds.reserve.Reserve;
import org.tailrace.funds.writeoffs.Recoveries;
import org.tailrace.funds.writeoffs.WriteOff;
import org.tailrace.ledger.FiscalYear;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class FundsFeature implements Feature {
    private static final int DAYS_OF_NOTICE = 14;

    private final Loans loans;
    private final Reserve reserve;
    private final Recoveries recoveries;
    private final Budgets budgets;
    private final FiscalYears years;
    private final Pages pages;
    private final Caller caller;

    FundsFeature(
            Loans loans,
            Reserve reserve,
            Recoveries recoveries,
            Budgets budgets,
            FiscalYears years,
            Pages pages,
            Caller caller) {
        this.loans = loans;
        this.reserve = reserve;
        this.recoveries = recoveries;
        this.budgets = budgets;
        this.years = years;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return caller.mayRead(ACCOUNTANT)
                ? List.of(new MenuItem(MenuItem.Group.BOOKS, 50, "funds.title", "funds"))
                : List.of();
    }

    @Override
    public List<Task> tasks() {
        if (!caller.mayWrite(ACCOUNTANT)) {
            return List.of();
        }
        List<Task> tasks = new ArrayList<>();
        LocalDate today = caller.today();
        for (Loan loan : loans.all()) {
            loan.next()
                    .filter(due -> !due.dueOn().isAfter(today.plusDays(DAYS_OF_NOTICE)))
                    .ifPresent(due -> tasks.add(new Task(
                            50,
                            Text.of(
                                    due.dueOn().isBefore(today) ? "funds.task.loanOverdue" : "funds.task.loanDue",
                                    loan.payableOn(today),
                                    loan.lender(),
                                    due.dueOn()),
                            pages.url("funds", "loans", loan.number()))));
        }
        BigDecimal unbacked = reserve.standing().unbacked();
        if (caller.rounding().isWorthChasing(unbacked)) {
            tasks.add(new Task(65, Text.of("funds.task.unbacked", unbacked), pages.url("funds", "reserve")));
        }
        for (WriteOff writeOff : recoveries.paidAfterAll()) {
            tasks.add(new Task(
                    66,
                    Text.of("funds.task.paidAfterAll", writeOff.name()),
                    pages.url("funds", "write-offs", writeOff.number())));
        }
        // From a year's last month on it is the next year's, and a scheme in its first year has nothing to go by.
        FiscalYear year = years.of(caller.calendar().next(caller.thisPeriod()));
        if (caller.scheme().booksStart().isBefore(year.first())
                && budgets.between(year.first(), year.last()).stream().noneMatch(MonthBudget::hasFigures)) {
            tasks.add(new Task(
                    80, Text.of("funds.task.budget", year.name()), pages.url("funds", "budget", year.number())));
        }
        return tasks;
    }
}
