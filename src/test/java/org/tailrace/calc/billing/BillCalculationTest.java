package org.tailrace.calc.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.calc.billing.Household.n;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.rating.Prices;

class BillCalculationTest {
    private static final BigDecimal ZERO = BigDecimal.ZERO;

    private final Household house = new Household().supplied("2025-01-01", null).fit("2025-01-01", "0", "1");

    @Test
    void theLatestReadingUpToFiveDaysAfterTheMonthCounts() {
        house.read("2025-01-28", "30").read("2025-02-05", "37.5").read("2025-02-06", "39");

        assertBill(house.bill("2025-01"), "37.5", "8.05");
        assertBill(house.bill("2025-02"), "1.5", "1.15");
    }

    @Test
    void aReadingOfTheMonthBeforeIsNotUsedAgain() {
        house.read("2025-02-05", "10").bill("2025-01");

        assertThat(house.run("2025-02")).isEqualTo(new Outcome.Held(HoldReason.NO_READING, "M1"));
    }

    @Test
    void anAccountIsBilledOnceForAPeriod() {
        house.read("2025-01-31", "10").bill("2025-01");

        assertThat(house.run("2025-01")).isEqualTo(new Outcome.NothingDue());
    }

    @Test
    void aReadingThatCoversTwoMonthsGetsTwoFixedChargesAndWiderBlocks() {
        Outcome.Billed bill = house.read("2025-02-28", "20").bill("2025-02");

        assertBill(bill, "20", "4.00", BillFlag.SEVERAL_MONTHS); // 2 × 1.00 + 20 × 0.10
        assertThat(bill.carried().history())
                .extracting(Carried.MonthUse::kwh)
                .containsExactly(n("10.51"), n("9.49")); // 31 and 28 days
        assertThat(house.read("2025-01-31", "8").run("2025-01")).isEqualTo(new Outcome.NothingDue());
    }

    @Test
    void aReadingBelowTheLastIsHeldUnlessItRolledOver() {
        Household nearEnd = new Household().supplied("2025-01-01", null).fit("2025-01-01", "9990", "1");
        house.read("2025-01-31", "50").bill("2025-01");

        assertThat(house.read("2025-02-28", "45").run("2025-02"))
                .isEqualTo(new Outcome.Held(HoldReason.BELOW_LAST, "M1"));
        assertBill(nearEnd.read("2025-01-31", "70").bill("2025-01"), "80", "19.80", BillFlag.ROLLOVER);
    }

    @Test
    void highAndZeroUseAreFlaggedAndBilled() {
        house.read("2025-01-31", "10").bill("2025-01");

        assertBill(house.read("2025-02-28", "10").bill("2025-02"), "0", "1.00", BillFlag.ZERO_USE);
        assertBill(house.read("2025-03-31", "90").bill("2025-03"), "80", "19.80", BillFlag.HIGH_USE);
    }

    @Test
    void aSwapBillsBothMetersTogetherWithTheirMultipliers() {
        house.remove("2025-01-15", "20").fit("2025-01-15", "500", "10").read("2025-01-31", "506");

        assertBill(house.bill("2025-01"), "80", "19.80", BillFlag.METER_CHANGED); // 20 + 6 × 10
        assertBill(house.read("2025-02-28", "507").bill("2025-02"), "10", "2.00");
    }

    @Test
    void aSwapJustAfterTheMonthsEndStandsForItsReading() {
        house.remove("2025-02-02", "10").fit("2025-02-02", "0", "1");

        assertBill(house.bill("2025-01"), "10", "2.00", BillFlag.METER_CHANGED);
        assertBill(house.read("2025-02-28", "10").bill("2025-02"), "10", "2.00");
    }

    @Test
    void aSwapInMidMonthStillNeedsTheNewMetersReading() {
        assertThat(house.remove("2025-01-15", "20").fit("2025-01-15", "0", "1").run("2025-01"))
                .isEqualTo(new Outcome.Held(HoldReason.NO_READING, "M2"));
    }

    @Test
    void aNewConnectionPaysForItsDaysOnly() {
        Household late = new Household()
                .supplied("2025-04-16", null)
                .fit("2025-04-16", "0", "1")
                .read("2025-04-30", "30");

        assertThat(late.run("2025-03")).isEqualTo(new Outcome.NothingDue());
        assertBill(late.bill("2025-04"), "30", "6.90"); // half a month: 0.50 + 5 × 0.10 + 20 × 0.22 + 5 × 0.30
    }

    @Test
    void aTariffChangeIsProratedByDays() {
        house.read("2025-03-31", "0").bill("2025-03");
        house.tariffFrom("2025-04-11", Prices.of(n("3.00"), List.of(new Prices.Block(null, n("0.50")))));

        Outcome.Billed bill = house.read("2025-04-30", "9").bill("2025-04");

        assertThat(bill.spans()).extracting(Outcome.Span::kwh).containsExactly(n("3"), n("6"));
        assertBill(bill, "9", "5.63"); // 10 days: 0.33 + 0.30; 20 days: 2.00 + 3.00
    }

    @Test
    void daysWithoutSupplyAreNotChargedButUseInThemIs() {
        Household cut = new Household()
                .supplied("2025-04-01", "2025-04-15")
                .fit("2025-04-01", "0", "1")
                .read("2025-04-30", "5");

        assertBill(cut.bill("2025-04"), "5", "1.00");
        assertThat(cut.run("2025-05")).isEqualTo(new Outcome.NothingDue());
        assertBill(cut.read("2025-06-30", "15").bill("2025-06"), "10", "1.00", BillFlag.USED_WHILE_OFF);
    }

    @Test
    void aFlatTariffNeedsNoMeterButAMeteredOneDoes() {
        Household unmetered = new Household().supplied("2025-01-01", null);

        assertThat(unmetered.run("2025-01")).isEqualTo(new Outcome.Held(HoldReason.NO_METER, "DOM"));
        assertBill(
                unmetered
                        .tariffFrom("2025-01-01", Prices.of(n("2.50"), List.of()))
                        .bill("2025-01"),
                "0",
                "2.50");
    }

    @Test
    void anEstimateIsTheMeanOfThreeMonthsAndTheNextReadingTruesItUp() {
        house.estimates = true;
        assertThat(house.run("2025-01")).as("no history yet").isEqualTo(new Outcome.Held(HoldReason.NO_READING, "M1"));
        house.read("2025-01-31", "30").bill("2025-01");
        house.read("2025-02-28", "70").bill("2025-02");
        house.read("2025-03-31", "120").bill("2025-03");

        assertBill(house.bill("2025-04"), "40", "8.60", BillFlag.ESTIMATED); // 1.00 + 1.00 + 30 × 0.22
        assertBill(house.bill("2025-05"), "40", "8.60", BillFlag.ESTIMATED);
        // Three months and 30 kWh really cost 3.00 + 3.00, and 17.20 has been billed.
        assertBill(house.read("2025-06-30", "150").bill("2025-06"), "-50", "-11.20", BillFlag.TRUE_UP);
        assertBill(house.read("2025-07-31", "160").bill("2025-07"), "10", "2.00");
    }

    @Test
    void theRatchetLooksAtMeasuredDemandOfTheThreeMonthsBefore() {
        // Table 3.3 of "Low Head Hydropower: Economic and Financial Analysis", June to December.
        house.tariffFrom(
                "2025-01-01",
                new Prices(
                        ZERO,
                        ZERO,
                        List.of(),
                        List.of(new Prices.Block(null, n("0.035"))),
                        List.of(),
                        n("6.00"),
                        new Prices.Ratchet(n("90"), 3),
                        n("15000"),
                        null,
                        ZERO,
                        null));
        long[] kwh = {0, 3_600_000, 3_720_000, 3_720_000, 2_160_000, 2_230_000, 2_160_000, 740_000};
        String[] kw = {"0", "5000", "5000", "5000", "4000", "4000", "4000", "3000"};
        List<String> totals = new ArrayList<>();
        long register = 0;
        for (int month = 0; month < kwh.length; month++) {
            register += kwh[month];
            house.reading(ReadingKind.REGULAR, "2025-0" + (month + 1) + "-28", String.valueOf(register), kw[month]);
            totals.add(house.bill("2025-0" + (month + 1)).total().toPlainString());
        }

        assertThat(totals)
                .containsExactly(
                        "15000.00",
                        "156000.00",
                        "160200.00",
                        "160200.00",
                        "102600.00",
                        "105050.00",
                        "102600.00",
                        "47500.00");
        assertThat(house.read("2025-09-28", "99999999").run("2025-09"))
                .isEqualTo(new Outcome.Held(HoldReason.NO_DEMAND, "M1"));
    }

    @Test
    void daysBeforeTheTariffBeganAreHeld() {
        house.versions.clear();

        assertThat(house.tariffFrom("2025-01-10", Household.BLOCKS)
                        .read("2025-01-31", "5")
                        .run("2025-01"))
                .isEqualTo(new Outcome.Held(HoldReason.NO_TARIFF, "DOM"));
    }

    private static void assertBill(Outcome.Billed bill, String kwh, String total, BillFlag... flags) {
        assertThat(bill.kwh()).isEqualTo(kwh);
        assertThat(bill.total()).isEqualTo(total);
        assertThat(bill.flags()).containsExactly(flags);
    }
}
