package org.tailrace.demo;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import org.tailrace.calc.finance.RepaymentMethod;
import org.tailrace.collections.PaymentMethod;
import org.tailrace.funds.FundSource;
import org.tailrace.funds.assets.FixedAssets;
import org.tailrace.funds.assets.NewAsset;
import org.tailrace.funds.budget.BudgetChange;
import org.tailrace.funds.budget.BudgetDrafts;
import org.tailrace.funds.budget.BudgetFromActuals;
import org.tailrace.funds.budget.BudgetLine;
import org.tailrace.funds.budget.Budgets;
import org.tailrace.funds.grants.Grants;
import org.tailrace.funds.grants.NewGrant;
import org.tailrace.funds.loans.Loans;
import org.tailrace.funds.loans.NewLoan;
import org.tailrace.funds.loans.NewRepayment;
import org.tailrace.funds.writeoffs.NewRecovery;
import org.tailrace.funds.writeoffs.NewWriteOff;
import org.tailrace.funds.writeoffs.Recoveries;
import org.tailrace.funds.writeoffs.WriteOffs;
import org.tailrace.ledger.FiscalYear;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.ledger.StandardAccount;

/** The plant comes into the books, a grant and a loan extend the line, a debt is written off, and each year has its budget. */
final class FundsStory implements Story {
    private static final String BANK = StandardAccount.BANK.code();

    private final FixedAssets assets = DemoDay.service(FixedAssets.class);
    private final Loans loans = DemoDay.service(Loans.class);
    private final Budgets budgets = DemoDay.service(Budgets.class);
    private final Households households;

    FundsStory(Households households) {
        this.households = households;
    }

    @Override
    public void on(DemoDay day) {
        if (day.is(0, 2)) {
            day.by(ACCOUNTANT, () -> {
                bringInPlant(day);
                firstBudget();
            });
        } else if (day.isDay(6) && day.month() > 0) {
            day.by(ACCOUNTANT, () -> nextBudget(day));
        } else if (day.is(1, 15)) {
            day.by(ACCOUNTANT, () -> raiseMoney(day));
        } else if (day.is(3, 20)) {
            day.by(ACCOUNTANT, () -> add("Line to Upper Village", 5_200, day.date(), BANK, 25, true));
        } else if (day.isDay(15) && day.month() > 1 && day.month() % 3 == 1) {
            day.by(
                    ACCOUNTANT,
                    () -> loans.repay(
                            1,
                            new NewRepayment(UUID.randomUUID(), loans.get(1).payableOn(day.date()), null, null, BANK)));
        }
        writeOff(day);
    }

    private void bringInPlant(DemoDay day) {
        LocalDate built = day.date().minusYears(3);
        String opening = FundSource.OPENING.word();
        add("Weir, canal and powerhouse", 38_000, built, opening, 40, false);
        add("Turbine and generator", 21_000, built, opening, 20, false);
        add("Village lines and poles", 16_500, built, opening, 25, false);
        add("Office laptop and printer", 540, day.date().minusYears(1), opening, 5, true);
    }

    private void add(String name, int cost, LocalDate date, String account, int lifeYears, boolean depreciates) {
        assets.add(new NewAsset(
                UUID.randomUUID(),
                name,
                null,
                BigDecimal.valueOf(cost),
                date,
                account,
                lifeYears,
                depreciates,
                null,
                null));
    }

    private void raiseMoney(DemoDay day) {
        DemoDay.service(Grants.class)
                .receive(new NewGrant(
                        UUID.randomUUID(),
                        "Provincial energy fund",
                        "The line to Upper Village, and running costs",
                        new BigDecimal("8000"),
                        null,
                        BANK));
        loans.take(new NewLoan(
                UUID.randomUUID(),
                "District savings bank",
                new BigDecimal("2400"),
                null,
                BANK,
                new BigDecimal("6"),
                RepaymentMethod.EQUAL_INSTALMENTS,
                16,
                3,
                day.date().plusMonths(3)));
    }

    /** From what one household uses and costs in a year. */
    private void firstBudget() {
        Map<String, Integer> each = Map.of(
                BudgetLine.KWH_GENERATED,
                320,
                BudgetLine.KWH_SOLD,
                270,
                StandardAccount.ELECTRICITY_SALES.code(),
                60,
                StandardAccount.SALARIES.code(),
                22,
                StandardAccount.ADMINISTRATION.code(),
                6,
                StandardAccount.MAINTENANCE.code(),
                10,
                StandardAccount.OTHER_EXPENSES.code(),
                2,
                StandardAccount.OVERHAUL_PROVISION.code(),
                6);
        long count = households.founders().size();
        budgets.change(
                DemoDay.service(FiscalYears.class).current().number(),
                new BudgetChange(each.entrySet().stream()
                        .map(line -> BudgetChange.LineChange.yearly(
                                line.getKey(), BigDecimal.valueOf(line.getValue() * count)))
                        .toList()));
    }

    private void nextBudget(DemoDay day) {
        FiscalYear year = DemoDay.service(FiscalYears.class).current();
        if (!year.first().equals(day.period())) {
            return;
        }
        // A month or two of a new scheme's books says little about a year.
        if (day.month() < 6) {
            firstBudget();
        } else {
            DemoDay.service(BudgetDrafts.class).fromLastYear(year.number(), new BudgetFromActuals(new BigDecimal("5")));
        }
    }

    private void writeOff(DemoDay day) {
        if (day.is(14, 4)) {
            day.approved(
                    CLERK,
                    () -> DemoDay.service(WriteOffs.class)
                            .request(new NewWriteOff(
                                    UUID.randomUUID(),
                                    households.get(19).account,
                                    null,
                                    "The family lost its harvest")));
        } else if (day.is(17, 12)) {
            day.by(
                    CLERK,
                    () -> DemoDay.service(Recoveries.class)
                            .recover(
                                    1,
                                    new NewRecovery(
                                            UUID.randomUUID(), new BigDecimal("1.50"), PaymentMethod.CASH, null)));
        }
    }
}
