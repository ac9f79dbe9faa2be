package org.tailrace.demo;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.calc.sts.MeterNumber;
import org.tailrace.collections.ReceiptReversals;
import org.tailrace.metering.RegisterValues;
import org.tailrace.metering.fitting.MeterFitting;
import org.tailrace.metering.fitting.MeterWork;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.prepayment.TokenKind;
import org.tailrace.prepayment.meters.MeterSetups;
import org.tailrace.prepayment.meters.NewSetup;
import org.tailrace.prepayment.practice.PracticeAction;
import org.tailrace.prepayment.practice.PracticeMeters;
import org.tailrace.prepayment.sales.NewVend;
import org.tailrace.prepayment.sales.Vend;
import org.tailrace.prepayment.sales.Vends;
import org.tailrace.prepayment.tokens.TokenRequest;
import org.tailrace.prepayment.tokens.TokenRequests;

/** Some households get keypad meters and buy twice a month. One stops buying, one sale is cancelled, and one token is free. */
final class PrepaymentStory implements Story {
    private static final int FIRST_MONTH = 18;
    private static final int FIRST_PLACE = 22;
    private static final int MOST = 16;
    private static final BigDecimal LEAST_PURCHASE = new BigDecimal("2.00");

    private record Keypad(Household household, String serial) {}

    private final Vends vends = DemoDay.service(Vends.class);
    private final List<Keypad> keypads = new ArrayList<>();
    private final Households households;

    PrepaymentStory(Households households) {
        this.households = households;
    }

    @Override
    public void on(DemoDay day) {
        if (day.is(FIRST_MONTH, 4)) {
            String vendingKey = Secrets.token().substring(0, 40);
            households.founders().stream()
                    .skip(FIRST_PLACE)
                    .filter(household ->
                            household.terms.tariff().equals("HOME") && household.habit == Household.Habit.PROMPT)
                    .limit(MOST)
                    .forEach(household -> fit(day, household, vendingKey));
        }
        for (Keypad keypad : keypads) {
            boolean hasStopped = keypads.indexOf(keypad) == 3 && day.month() > FIRST_MONTH + 2;
            if (!hasStopped
                    && keypad.household().isSupplied
                    && day.date().getDayOfMonth() % 15 == 5 + keypads.indexOf(keypad) % 8) {
                sell(day, keypad);
            }
        }
        if (day.is(FIRST_MONTH + 3, 16)) {
            TokenRequest free =
                    new TokenRequest(null, TokenKind.FREE, "Lights for the funeral", BigDecimal.TEN, null, null, null);
            day.approved(
                    CLERK,
                    () -> new Recorded<>(
                            requireNonNull(DemoDay.service(TokenRequests.class)
                                    .ask(keypads.get(0).serial(), free)
                                    .result()
                                    .approval()),
                            false));
        }
        if (day.is(FIRST_MONTH + 4, 17)) {
            long receipt = sell(day, keypads.get(1)).receipt();
            day.approved(
                    CLERK,
                    () -> DemoDay.service(ReceiptReversals.class)
                            .reverse(receipt, new Reason(null, "Took the token, and had no money")));
        }
        if (day.isDaysAgo(1)) {
            // So that the visitor's first token is the next that each practice meter expects.
            keypads.forEach(keypad -> day.by(
                    CLERK, () -> DemoDay.service(PracticeMeters.class).act(keypad.serial(), PracticeAction.RESET)));
        }
    }

    private void fit(DemoDay day, Household household, String vendingKey) {
        int place = keypads.size();
        boolean isSts = place % 2 == 0;
        String serial = isSts ? MeterNumber.checked("99" + (10_000_001 + place)) : "PG" + (7_001 + place);
        NewSetup setup = isSts
                ? NewSetup.sts(vendingKey, "999901", 2014)
                : NewSetup.openPaygo(Secrets.token().substring(0, 32), 0, 1, BigDecimal.TEN);
        day.by(TECHNICIAN, () -> {
            DemoDay.service(MeterWork.class)
                    .swap(
                            household.account,
                            new MeterFitting(
                                    null,
                                    day.date(),
                                    serial,
                                    6,
                                    null,
                                    false,
                                    RegisterValues.ofTotal(BigDecimal.ZERO),
                                    RegisterValues.ofTotal(household.total().add(BigDecimal.ONE)),
                                    null,
                                    "Changed to prepayment."));
            DemoDay.service(MeterSetups.class).put(serial, setup);
        });
        // Nobody reads it from now on.
        household.meter = null;
        keypads.add(new Keypad(household, serial));
    }

    private Vend sell(DemoDay day, Keypad keypad) {
        BigDecimal amount = BigDecimal.valueOf(keypad.household().monthlyKwh / 5 * 50L + 50, 2)
                .max(LEAST_PURCHASE);
        return day.as(CLERK, () -> vends.sell(NewVend.cash(keypad.serial(), amount)))
                .result();
    }
}
