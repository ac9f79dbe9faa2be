package org.tailrace.demo;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import java.math.BigDecimal;
import java.util.UUID;
import org.tailrace.closing.MonthClosing;
import org.tailrace.closing.Reopenings;
import org.tailrace.funds.reserve.Provisions;
import org.tailrace.funds.reserve.Reserve;
import org.tailrace.funds.reserve.ReserveDeposit;
import org.tailrace.funds.reserve.ReserveRule;
import org.tailrace.funds.reserve.ReserveSpending;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.requests.Reason;

/** Each month is closed late in the next, and its provision banked. The last quarter is left for the visitor to close. */
final class ClosingStory implements Story {
    private static final int LAST_CLOSING = DemoVillage.MONTHS - 3;

    private final MonthClosing closing = DemoDay.service(MonthClosing.class);
    private final Reserve reserve = DemoDay.service(Reserve.class);

    @Override
    public void on(DemoDay day) {
        if (day.is(0, 2)) {
            day.by(
                    ACCOUNTANT,
                    () -> DemoDay.service(Provisions.class)
                            .setRule(new ReserveRule(
                                    BigDecimal.TEN,
                                    null,
                                    new BigDecimal("12000"),
                                    day.date().plusYears(7))));
        }
        if (day.isDay(25) && day.month() > 0 && day.month() <= LAST_CLOSING) {
            day.by(ACCOUNTANT, () -> closing.close(day.lastPeriod()));
        }
        if (day.isDay(27) && day.month() > 0 && day.month() < LAST_CLOSING) {
            day.by(ACCOUNTANT, this::bankTheProvision);
        }
        if (day.is(13, 18)) {
            day.approved(
                    ACCOUNTANT,
                    () -> reserve.spend(new ReserveSpending(
                            UUID.randomUUID(),
                            new BigDecimal("85.00"),
                            "Provincial turbine works",
                            "New runner bearings",
                            null,
                            null)));
        }
        if (day.is(10, 26)) {
            day.approved(
                    ACCOUNTANT,
                    () -> DemoDay.service(Reopenings.class)
                            .request(
                                    day.lastPeriod(),
                                    new Reason(null, "Closed before the committee had seen the figures")));
            day.by(ACCOUNTANT, () -> closing.close(day.lastPeriod()));
        }
    }

    private void bankTheProvision() {
        BigDecimal unbacked = reserve.standing().unbacked();
        if (unbacked.signum() > 0) {
            reserve.setAside(new ReserveDeposit(UUID.randomUUID(), unbacked, null, StandardAccount.BANK.code()));
        }
    }
}
