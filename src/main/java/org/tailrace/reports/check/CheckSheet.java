package org.tailrace.reports.check;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tailrace.calc.calendar.Period;
import org.tailrace.funds.budget.Budgets;
import org.tailrace.funds.budget.MonthBudget;
import org.tailrace.funds.reserve.Provisions;
import org.tailrace.funds.reserve.ReserveRule;
import org.tailrace.ledger.CollectedSales;
import org.tailrace.ledger.MonthFigures;
import org.tailrace.ledger.SalesCollection;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.reports.model.MonthRange;

/** Works out the monthly check sheet: energy, takings and outgo side by side. */
@ApplicationScoped
public class CheckSheet {
    private final EnergyFigures energy;
    private final SalesCollection sales;
    private final MonthFigures figures;
    private final Provisions provisions;
    private final Budgets budgets;
    private final Caller caller;

    CheckSheet(
            EnergyFigures energy,
            SalesCollection sales,
            MonthFigures figures,
            Provisions provisions,
            Budgets budgets,
            Caller caller) {
        this.energy = energy;
        this.sales = sales;
        this.figures = figures;
        this.provisions = provisions;
        this.budgets = budgets;
        this.caller = caller;
    }

    /** Real figures up to the month that is running, and the budget after it. */
    @Reads(ACCOUNTANT)
    public List<CheckMonth> months(MonthRange range) {
        Map<Period, BigDecimal> generated = energy.generated(range);
        Map<Period, BigDecimal> sold = energy.sold(range);
        Map<String, Map<Period, BigDecimal>> spent = figures.incomeAndExpenses(range.from(), range.to());
        Function<Period, ReserveRule> rules = provisions.rules();
        List<MonthBudget> planned = budgets.between(range.from(), range.to());
        List<CheckMonth> months = new ArrayList<>();
        for (CollectedSales billed : sales.byMonth(range.from(), range.to(), null)) {
            Period month = billed.period();
            if (month.isBefore(caller.scheme().booksStart())) {
                months.add(CheckMonth.unknown(month));
            } else if (caller.thisPeriod().isBefore(month)) {
                months.add(planned(planned.get(months.size()), rules.apply(month)));
            } else {
                Map<String, BigDecimal> accounts = new HashMap<>();
                spent.forEach((code, amounts) -> accounts.put(code, amounts.getOrDefault(month, BigDecimal.ZERO)));
                months.add(CheckMonth.of(
                        month,
                        false,
                        CheckMonth.Energy.of(generated.get(month), sold.getOrDefault(month, BigDecimal.ZERO)),
                        billed.invoiced(),
                        billed.collected(),
                        outgo(accounts, rules.apply(month), billed.collected())));
            }
        }
        return months;
    }

    private CheckMonth planned(MonthBudget budget, ReserveRule rule) {
        if (!budget.hasFigures()) {
            return CheckMonth.unknown(budget.period());
        }
        BigDecimal invoiced = sum(budget.accounts(), StandardAccount.ELECTRICITY_SALES, StandardAccount.LATE_FEES);
        BigDecimal revenue = invoiced.subtract(sum(budget.accounts(), StandardAccount.BAD_DEBTS));
        CheckMonth.Energy kwh = CheckMonth.Energy.of(
                budget.generatedKwh().signum() == 0 ? null : budget.generatedKwh(),
                budget.soldKwh().signum() == 0 ? null : budget.soldKwh());
        return CheckMonth.of(budget.period(), true, kwh, invoiced, revenue, outgo(budget.accounts(), rule, revenue));
    }

    /** The provision is the rule's, not what was posted, so that it is there before closing and follows late payments. */
    private CheckMonth.Outgo outgo(Map<String, BigDecimal> accounts, ReserveRule rule, BigDecimal revenue) {
        return new CheckMonth.Outgo(
                sum(accounts, StandardAccount.SALARIES),
                sum(accounts, StandardAccount.ADMINISTRATION),
                sum(accounts, StandardAccount.MAINTENANCE),
                sum(accounts, StandardAccount.OTHER_EXPENSES, StandardAccount.INTEREST),
                rule.provisionOn(revenue, caller.rounding()));
    }

    private BigDecimal sum(Map<String, BigDecimal> accounts, StandardAccount... under) {
        return caller.rounding()
                .money(accounts.entrySet().stream()
                        .filter(account -> Arrays.stream(under).anyMatch(standard -> standard.covers(account.getKey())))
                        .map(Map.Entry::getValue)
                        .reduce(BigDecimal.ZERO, BigDecimal::add));
    }
}
