package org.tailrace.demo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.tailrace.collections.NewPayment;
import org.tailrace.collections.PaymentMethod;
import org.tailrace.collections.Payments;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.ReceiptReversals;
import org.tailrace.collections.chasing.ChaseLetters;
import org.tailrace.collections.chasing.ChaseStep;
import org.tailrace.collections.chasing.Chasing;
import org.tailrace.collections.chasing.DebtCut;
import org.tailrace.collections.chasing.NewLetters;
import org.tailrace.collections.plans.NewPlan;
import org.tailrace.collections.plans.PaymentPlans;
import org.tailrace.customers.CustomerFilter;
import org.tailrace.customers.accounts.CustomerAccounts;
import org.tailrace.platform.requests.Reason;

/** Most pay on time, some late, and a few fall behind and are reminded, given a plan, or cut off. */
final class CollectingStory implements Story {
    /** From this month on, those who struggle stop paying. */
    private static final int HARD_TIMES = 19;

    private final Payments payments = DemoDay.service(Payments.class);
    private final CustomerAccounts accounts = DemoDay.service(CustomerAccounts.class);
    private final Chasing chasing = DemoDay.service(Chasing.class);
    private final Households households;

    CollectingStory(Households households) {
        this.households = households;
    }

    @Override
    public void on(DemoDay day) {
        List<Household> payers = households.all().stream()
                .filter(household -> household.isSupplied && paysOn(day, household))
                .toList();
        if (!payers.isEmpty()) {
            collect(day, payers);
        }
        if (day.is(9, 22)) {
            Receipt wrong = day.as(CLERK, () -> pay(day, households.get(8), new BigDecimal("4.00")));
            day.approved(
                    CLERK,
                    () -> DemoDay.service(ReceiptReversals.class)
                            .reverse(wrong.receipt(), new Reason(null, "Entered on the neighbour's account")));
        }
        if (day.is(HARD_TIMES + 3, 7)) {
            day.by(
                    CLERK,
                    () -> DemoDay.service(PaymentPlans.class)
                            .agree(new NewPlan(
                                    null,
                                    households.get(0).account,
                                    6,
                                    day.date().plusMonths(3),
                                    NewPlan.PlanInterval.MONTH,
                                    null)));
        }
        if (day.month() > HARD_TIMES + 2 && day.isDay(2)) {
            day.by(CLERK, () -> chase(day));
        }
    }

    private static boolean paysOn(DemoDay day, Household household) {
        int turn = day.month() + household.payDay;
        return day.isDay(household.payDay)
                && switch (household.habit) {
                    case PROMPT -> true;
                    case SLOW -> turn % 3 != 0;
                    case STRUGGLING -> day.month() < HARD_TIMES && turn % 2 == 0;
                };
    }

    private void collect(DemoDay day, List<Household> payers) {
        Map<String, BigDecimal> balances = day.as(CLERK, () -> accounts.all(CustomerFilter.of("", "", ""))).stream()
                .collect(Collectors.toMap(
                        account -> account.customer().account(), account -> requireNonNull(account.balance())));
        for (Household household : payers) {
            BigDecimal amount = day.scheme().rounding().cash(requireNonNull(balances.get(household.account)));
            if (amount.signum() > 0) {
                day.by(
                        Households.ROUTES.indexOf(requireNonNullElse(household.details.route(), "")) < 2
                                ? CLERK
                                : COLLECTOR,
                        () -> pay(day, household, amount));
            }
        }
    }

    private Receipt pay(DemoDay day, Household household, BigDecimal amount) {
        return payments.record(new NewPayment(
                        UUID.randomUUID(), household.account, amount, day.date(), PaymentMethod.CASH, null))
                .result();
    }

    private void chase(DemoDay day) {
        chasing.due(ChaseStep.DISCONNECTION, null).stream().limit(1).forEach(due -> {
            chasing.disconnect(due.account(), new DebtCut(null, day.date(), null, false));
            households.all().stream()
                    .filter(household -> household.account.equals(due.account()))
                    .forEach(household -> household.isSupplied = false);
        });
        for (ChaseStep step : List.of(ChaseStep.NOTICE, ChaseStep.REMINDER)) {
            if (!chasing.due(step, null).isEmpty()) {
                DemoDay.service(ChaseLetters.class).issue(new NewLetters(null, step, day.date(), null, null, null));
            }
        }
    }
}
