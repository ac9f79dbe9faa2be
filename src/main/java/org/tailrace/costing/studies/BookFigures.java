package org.tailrace.costing.studies;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.finance.RepaymentSchedule;
import org.tailrace.costing.inputs.FigureSource;
import org.tailrace.costing.inputs.FilledFigure;
import org.tailrace.costing.inputs.RunningFigure;
import org.tailrace.funds.budget.Budgets;
import org.tailrace.funds.budget.MonthBudget;
import org.tailrace.funds.loans.Loans;
import org.tailrace.ledger.MonthFigures;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;

/** Finds a study's running costs in the ledger, the budget and the loans. */
@Singleton
class BookFigures {
    private static final Map<RunningFigure, List<StandardAccount>> ACCOUNTS = new EnumMap<>(Map.of(
            RunningFigure.SALARIES, List.of(StandardAccount.SALARIES),
            RunningFigure.ADMINISTRATION, List.of(StandardAccount.ADMINISTRATION),
            RunningFigure.MAINTENANCE, List.of(StandardAccount.MAINTENANCE),
            RunningFigure.OTHER, List.of(StandardAccount.OTHER_EXPENSES),
            RunningFigure.OTHER_INCOME, List.of(StandardAccount.OTHER_INCOME, StandardAccount.LATE_FEES)));

    private final MonthFigures ledger;
    private final Budgets budgets;
    private final Loans loans;
    private final PastUse pastUse;
    private final Caller caller;

    BookFigures(MonthFigures ledger, Budgets budgets, Loans loans, PastUse pastUse, Caller caller) {
        this.ledger = ledger;
        this.budgets = budgets;
        this.loans = loans;
        this.pastUse = pastUse;
        this.caller = caller;
    }

    List<FilledFigure> fromBooks() {
        Period to = pastUse.lastMonth();
        List<Period> months = caller.calendar().between(pastUse.firstMonth(to), to);
        return means(FigureSource.BOOKS, months, totals(months.get(0), to));
    }

    /** From this month and the eleven after it, as far as they are budgeted. */
    List<FilledFigure> fromBudget() {
        List<MonthBudget> months = budgets
                .between(
                        caller.thisPeriod(),
                        caller.calendar()
                                .periodOf(caller.calendar()
                                        .plusMonths(caller.thisPeriod().first(), 11)))
                .stream()
                .filter(MonthBudget::hasFigures)
                .toList();
        return means(
                FigureSource.BUDGET,
                months.stream().map(MonthBudget::period).toList(),
                account -> months.stream().map(month -> month.under(account)).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** Income and expenses, both above zero, with the accounts under each standard one. */
    Function<StandardAccount, BigDecimal> totals(Period from, Period to) {
        Map<StandardAccount, BigDecimal> totals = new EnumMap<>(StandardAccount.class);
        ledger.incomeAndExpenses(from, to)
                .forEach((code, months) -> months.values()
                        .forEach(amount -> totals.merge(StandardAccount.over(code), amount, BigDecimal::add)));
        return account -> totals.getOrDefault(account, caller.rounding().zero());
    }

    /** Until the last instalment, rounded up. */
    int loanYears() {
        return dues().map(due -> 1 + Math.max(0, (int) ChronoUnit.YEARS.between(caller.today(), due.dueOn())))
                .reduce(0, Math::max);
    }

    /** All that is still to pay, spread evenly over those years. */
    FilledFigure loanPayments() {
        BigDecimal owed = dues().map(RepaymentSchedule.Due::getPayment).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new FilledFigure(
                RunningFigure.LOAN_PAYMENTS, mean(owed, 12 * loanYears()), FigureSource.LOANS, null, null);
    }

    private Stream<RepaymentSchedule.Due> dues() {
        return loans.all().stream().filter(loan -> !loan.undone()).flatMap(loan -> loan.remaining().stream());
    }

    private List<FilledFigure> means(
            FigureSource source, List<Period> months, Function<StandardAccount, BigDecimal> total) {
        List<FilledFigure> figures = new ArrayList<>();
        ACCOUNTS.forEach((figure, accounts) -> {
            BigDecimal amount =
                    mean(accounts.stream().map(total).reduce(BigDecimal.ZERO, BigDecimal::add), months.size());
            figures.add(
                    amount.signum() > 0
                            ? new FilledFigure(figure, amount, source, months.get(0), months.get(months.size() - 1))
                            : new FilledFigure(
                                    figure, caller.rounding().zero(), FigureSource.NOTHING_FOUND, null, null));
        });
        return figures;
    }

    private BigDecimal mean(BigDecimal total, int months) {
        return total.divide(
                BigDecimal.valueOf(Math.max(1, months)), caller.rounding().decimals(), RoundingMode.HALF_UP);
    }
}
