package org.tailrace.prepayment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.billing.closing.Closed;
import org.tailrace.billing.closing.Closing;
import org.tailrace.billing.closing.Closings;
import org.tailrace.billing.run.BillRuns;
import org.tailrace.billing.run.NewRun;
import org.tailrace.billing.run.PeriodBilling;
import org.tailrace.calc.vending.KeypadAnswer;
import org.tailrace.collections.NewPayment;
import org.tailrace.collections.Payments;
import org.tailrace.customers.Customer;
import org.tailrace.metering.ReadingProgress;
import org.tailrace.metering.RegisterValues;
import org.tailrace.metering.fitting.MeterFitting;
import org.tailrace.metering.fitting.MeterWork;
import org.tailrace.platform.json.Json;
import org.tailrace.prepayment.meters.MeterSetups;
import org.tailrace.prepayment.meters.NewSetup;
import org.tailrace.prepayment.sales.Vend;
import org.tailrace.prepayment.tokens.LeftCredits;
import org.tailrace.testing.Village;

/** Every kWh and every day is charged once, by a bill or by a token. April and June have 30 days. */
@QuarkusTest
class BillingAndPrepaymentTest extends PrepaidTest {
    @Inject
    BillRuns runs;

    @Inject
    MeterWork work;

    @Inject
    LeftCredits leftCredits;

    @Inject
    ReadingProgress progress;

    @Inject
    Closings closings;

    @Inject
    PrepaidReports reports;

    @Inject
    Payments payments;

    @Inject
    Json json;

    @Test
    void aBilledCustomerGoesPrepaidInMidMonthAndBackAgain() {
        Village village = withTariff(villages.create());
        Customer customer = customer(village, "A", STS, "0");
        office.read(village.on("2025-03-31"), customer, "2025-03-31", "30");
        assertThat(bill(village.on("2025-03-31"), "2025-03").total())
                .isEqualTo("6.00"); // three months: 3.00 + 30 × 0.10
        village.on("2025-04-01")
                .call(() -> payments.record(new NewPayment(UUID.randomUUID(), "A", decimal("6.00"), null, null, null)));
        NewSetup tooLow = json.read(json.write(sts("reading", "29")), NewSetup.class);
        assertRefused(
                "prepayment.stay.belowLast", () -> village.on("2025-04-16").call(() -> setups.put(STS, tooLow)));

        village.on("2025-04-16")
                .call(() -> setups.put(STS, json.read(json.write(sts("reading", "35")), NewSetup.class)));

        // Each half of April has half the fixed charge and half the first block: 0.50 + 5 × 0.10.
        assertThat(sell(village.on("2025-04-16"), STS, "1.00").kwh()).isEqualTo("5");
        PeriodBilling april = bill(village.on("2025-05-01"), "2025-04");
        assertThat(List.of(april.kwh(), april.total())).containsExactly(decimal("5"), decimal("1.00"));
        village.on("2025-05-02")
                .call(() -> payments.record(new NewPayment(UUID.randomUUID(), "A", decimal("1.00"), null, null, null)));
        sell(village.on("2025-05-20"), STS, "2.00");
        assertThat(village.call(() -> progress.of(period("2025-05"))).due()).isZero();
        assertThat(bill(village.on("2025-06-01"), "2025-05").bills()).isZero();

        sell(village.on("2025-06-02"), STS, "2.00");
        Village midJune = village.on("2025-06-15");
        midJune.call(() -> setups.end(STS, new MeterSetups.BackToBilling(null, decimal("56"))));
        assertThat(balance(village, customer)).isEqualTo("-0.50"); // the fixed charge of the second half of June
        midJune.call(
                () -> leftCredits.ask("A", new LeftCredits.CreditLeft(null, decimal("4"), "Shown on the meter", null)));
        assertThat(balance(village, customer)).isEqualTo("-0.90"); // and 4 × 0.10
        assertRefused("prepayment.meter.billed", () -> sell(midJune, STS, "2.00"));

        office.read(village.on("2025-06-30"), customer, "2025-06-30", "61");
        PeriodBilling june = bill(village.on("2025-07-01"), "2025-06");
        assertThat(List.of(june.kwh(), june.total())).containsExactly(decimal("5"), decimal("1.00"));
        // The meter counted 21 kWh while it was prepaid.
        assertThat(village.call(() -> reports.sales(day("2025-04-01"), day("2025-06-30")))
                        .kwh())
                .isEqualTo("21");
    }

    @Test
    void aSwapInTheFirstDaysOfAMonthLeavesThoseDaysToBeBilled() {
        Village village = withTariff(villages.create("USD", "2025-03", false, null), "2025-03-01");
        customer(village, "A", "OLD", "0");
        Village swapDay = village.on("2025-04-04");
        swap(swapDay, STS, "2025-04-04", "10");
        swapDay.call(() -> setups.put(STS, NewSetup.sts(VENDING_KEY, "123457", 2014)));

        assertThat(bill(village.on("2025-04-06"), "2025-03").total()).isEqualTo("2.00");
        assertThat(sell(village.on("2025-04-06"), STS, "3.00").split().fixed()).isEqualTo("0.90");
        assertThat(bill(village.on("2025-05-06"), "2025-04").total()).isEqualTo("0.10");
    }

    @Test
    void aSwappedMeterGetsTheOldOnesCreditOnceAndTheMonthGoesOn() {
        Village village = withTariff(villages.create()).on("2025-01-10");
        Customer customer = stsCustomer(village);
        sell(village, STS, "2.00");
        swap(village, OTHER_STS, "2025-01-10", "3");
        village.call(() -> setups.put(OTHER_STS, json.read(json.write(sts("vendingKey", null)), NewSetup.class)));
        LeftCredits.CreditLeft left = new LeftCredits.CreditLeft(null, decimal("6.95"), "Shown on the old meter", null);

        TokenIssue carried =
                village.call(() -> leftCredits.ask("A", left)).result().issue();

        assertThat(type(village, OTHER_STS, carried.tokens().get(0))).isEqualTo(KeypadAnswer.ACCEPTED);
        assertThat(credit(village, OTHER_STS)).isEqualTo("7");
        assertRefused("prepayment.left.none", () -> village.call(() -> leftCredits.ask("A", left)));
        assertRefused("prepayment.meter.notFitted", () -> sell(village, STS, "2.20"));
        assertThat(sell(village, OTHER_STS, "2.20").kwh()).isEqualTo("10");
        assertThat(balance(village, customer)).isZero();
        assertThat(bill(village.on("2025-02-01"), "2025-01").bills()).isZero();
    }

    @Test
    void aNewOccupantIsPrepaidAndTheOldOnePaysOnlyForTheirDays() {
        Village village = withTariff(villages.create("USD", "2025-04", false, null), "2025-04-01");
        stsCustomer(village);
        sell(village, STS, "2.00");
        Closing closing = json.read("""
                {"date": "2025-04-15", "reason": "Moved", "last": {"total": "10"}, "occupant": {"account": "N", "name": "Noy"}}""", Closing.class);

        Closed closed = village.on("2025-04-15")
                .call(() -> closings.close("A", closing))
                .result();

        assertThat(closed.balance()).isEqualTo("-0.50");
        Vend next = sell(village.on("2025-04-16"), STS, "1.00");
        assertThat(List.of(next.account(), next.kwh().toPlainString())).containsExactly("N", "5");
        assertThat(bill(village.on("2025-05-01"), "2025-04").bills()).isZero();
    }

    private Village withTariff(Village village, String start) {
        office.blockTariff(village.on(start));
        return village.on(start);
    }

    private void swap(Village village, String serial, String date, String last) {
        village.call(() -> work.swap(
                "A",
                new MeterFitting(
                        null,
                        day(date),
                        serial,
                        5,
                        null,
                        false,
                        RegisterValues.ofTotal(BigDecimal.ZERO),
                        RegisterValues.ofTotal(decimal(last)),
                        null,
                        null)));
    }

    private PeriodBilling bill(Village village, String month) {
        PeriodBilling billing = village.call(() -> runs.run(NewRun.issuing(period(month))));
        assertThat(billing.held()).isEmpty();
        return billing;
    }
}
