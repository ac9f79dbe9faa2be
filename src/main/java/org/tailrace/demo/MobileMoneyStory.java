package org.tailrace.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tailrace.collections.ReceiptReversals;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.mobilemoney.MovementKind;
import org.tailrace.mobilemoney.Suspense;
import org.tailrace.platform.imports.Imports;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.prepayment.meters.PrepaidMeters;

/**
 * In the last months some households pay by phone, and the clerk imports the provider's statement. One payment is given
 * back, and two have no owner yet.
 */
final class MobileMoneyStory implements Story {
    private static final int FIRST_MONTH = 21;
    private static final int MOST_PAYERS = 12;
    private static final BigDecimal FEE = new BigDecimal("-0.05");
    private static final BigDecimal TOKEN = new BigDecimal("3.00");

    private final Suspense suspense = DemoDay.service(Suspense.class);
    private final Households households;
    private final List<String> rows = new ArrayList<>();
    private BigDecimal balance = BigDecimal.ZERO;
    private int lastReceipt = 5_100;

    MobileMoneyStory(Households households) {
        this.households = households;
    }

    @Override
    public void on(DemoDay day) {
        if (day.month() >= FIRST_MONTH && day.isDay(4)) {
            payBills(day);
        }
        if (day.is(FIRST_MONTH + 1, 9)) {
            giveBack(day);
        }
        if (day.isDaysAgo(1)) {
            Household forgetful = households.get(11);
            row(day, new BigDecimal("3.50"), forgetful.account.replace("A00", ""), forgetful.details.name(), "");
            row(
                    day,
                    new BigDecimal("5.00"),
                    "electricity",
                    requireNonNullElse(households.get(14).details.phone(), ""),
                    "");
            importRows(day);
        }
    }

    private void payBills(DemoDay day) {
        if (balance.signum() > 0) {
            row(day, balance.negate(), "", "Settlement to the bank", "");
        }
        List<Household> payers = households
                .metered()
                .filter(household -> household.habit == Household.Habit.PROMPT && household.payDay % 4 == 0)
                .limit(MOST_PAYERS)
                .toList();
        for (Household payer : payers) {
            BigDecimal owed = day.as(
                    CLERK,
                    () -> DemoDay.service(Receivables.class)
                            .standing(DemoDay.service(Customers.class)
                                    .get(payer.account)
                                    .id())
                            .balance());
            if (owed.signum() > 0) {
                row(day, owed, payer.account.replace("A", "a "), payer.details.name(), "");
                // A fee repeats its payment's receipt number.
                lastReceipt--;
                row(day, FEE, "", "", "");
            }
        }
        day.as(CLERK, () -> DemoDay.service(PrepaidMeters.class).all()).stream()
                .limit(1)
                .forEach(meter -> row(day, TOKEN, meter.meter(), requireNonNullElse(meter.name(), ""), ""));
        importRows(day);
        day.by(
                ACCOUNTANT,
                () -> suspense.waiting().stream()
                        .filter(moved -> moved.kind() == MovementKind.OTHER)
                        .forEach(moved ->
                                suspense.sweep(moved.number(), new Suspense.Sweep(null, StandardAccount.BANK.code()))));
    }

    private void giveBack(DemoDay day) {
        String mistake = row(day, new BigDecimal("7.00"), households.get(5).account, "A stranger", "");
        importRows(day);
        row(day, new BigDecimal("-7.00"), "", "A stranger", mistake);
        importRows(day);
        long receipt = requireNonNull(day.as(CLERK, suspense::waiting).stream()
                .filter(moved -> moved.reference().equals(mistake))
                .findFirst()
                .orElseThrow()
                .receipt());
        day.approved(
                CLERK,
                () -> new Recorded<>(
                        DemoDay.service(ReceiptReversals.class)
                                .waitingFor(receipt)
                                .orElseThrow(),
                        false));
    }

    private String row(DemoDay day, BigDecimal amount, String account, String party, String reversed) {
        balance = balance.add(amount);
        String receipt = "MM" + ++lastReceipt;
        rows.add(String.join(
                ",",
                receipt,
                day.date() + " " + LocalTime.of(7, 0).plusMinutes(3L * rows.size() + (reversed.isEmpty() ? 0 : 90)),
                amount.toPlainString(),
                balance.toPlainString(),
                account,
                party,
                reversed));
        return receipt;
    }

    private void importRows(DemoDay day) {
        String file =
                "Transaction ID,Date,Amount,Balance,Reference,Sender,Linked Transaction ID\n" + String.join("\n", rows);
        rows.clear();
        day.by(
                CLERK,
                () -> DemoDay.service(Imports.class)
                        .run("mobile-money", new ByteArrayInputStream(file.getBytes(UTF_8)), Map.of()));
    }
}
