package org.tailrace.calc.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.money.Rounding;

class RatingTest {
    private static final Rounding CENTS = Rounding.to(2);
    private static final BigDecimal ZERO = BigDecimal.ZERO;
    private static final Terms PLAIN = Terms.of("T");
    private static final List<Prices.Block> BLOCKS = List.of(
            new Prices.Block(n("10"), n("0.10")),
            new Prices.Block(n("50"), n("0.22")),
            new Prices.Block(null, n("0.30")));
    private static final Prices DOMESTIC = Prices.of(n("1.00"), BLOCKS);
    /** Tables 3.1 and 3.3 of "Low Head Hydropower: Economic and Financial Analysis". */
    private static final Prices STANDBY = new Prices(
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
            null);

    @ParameterizedTest
    @CsvSource({"0, 1.00", "10, 2.00", "37.5, 8.05", "80, 19.80"})
    void risingBlocks(BigDecimal kwh, BigDecimal total) {
        assertThat(Charge.total(rate(DOMESTIC, PLAIN, Usage.of(Months.ONE, kwh))))
                .isEqualTo(total);
    }

    @Test
    void taxIsRoundedHalfUpOnItsOwnLine() {
        Prices taxed = new Prices(n("1.00"), ZERO, List.of(), BLOCKS, List.of(), ZERO, null, ZERO, null, n("10"), null);

        List<Charge> charges = rate(taxed, PLAIN, Usage.of(Months.ONE, n("37.5")));

        assertThat(amounts(charges)).containsExactly("1.00", "1.00", "6.05", "0.81"); // 10% of 8.05 is 0.805
        assertThat(Charge.total(charges)).isEqualTo("8.86");
    }

    @Test
    void aMissedVisitDoesNotPushAFamilyOutOfItsLifelineBlock() {
        assertThat(amounts(rate(DOMESTIC, PLAIN, Usage.of(new Months(2, 1), n("20")))))
                .containsExactly("2.00", "2.00"); // not 1.00 + 2.20
    }

    @Test
    void aPartMonthNarrowsTheBlocksAndTheFixedCharge() {
        Months half = Months.between(
                LocalDate.parse("2025-04-16"), LocalDate.parse("2025-04-30"), SchemeCalendar.gregorian());

        assertThat(amounts(rate(DOMESTIC, PLAIN, Usage.of(half, n("30")))))
                .containsExactly("0.50", "0.50", "4.40", "1.50"); // 5, 20 and 5 kWh
    }

    @Test
    void aShareOfAMonthIsExact() {
        // 0.15 × 1/30 is exactly half a cent, which 0.0333… would round down.
        assertThat(amounts(rate(Prices.of(n("0.15"), List.of()), PLAIN, Usage.of(new Months(1, 30), ZERO))))
                .containsExactly("0.01");
    }

    @ParameterizedTest
    @CsvSource({
        "5000, 4000, 2160000, 4500, 102600.00",
        "4000, 3000, 740000, 3600, 47500.00",
        "4000, 5000, 3720000, 5000, 160200.00"
    })
    void billedDemandIsAtLeastTheRatchetsShareOfEarlierMonths(
            BigDecimal earlier, BigDecimal kw, BigDecimal kwh, BigDecimal billedKw, BigDecimal total) {
        List<Charge> charges = rate(
                STANDBY,
                PLAIN,
                new Usage(Months.ONE, Map.of(Register.TOTAL, kwh), kw, List.of(earlier, earlier, earlier, n("9000"))));

        assertThat(charges.get(1).quantity()).isEqualTo(billedKw);
        assertThat(Charge.total(charges)).isEqualTo(total);
    }

    @Test
    void withNoUseTheMinimumBillApplies() {
        assertThat(amounts(rate(STANDBY, PLAIN, Usage.of(Months.ONE, ZERO)))).containsExactly("15000.00");
    }

    @Test
    void eachRegisterHasItsOwnPrice() {
        Prices prices = new Prices(
                ZERO,
                ZERO,
                List.of(),
                List.of(),
                List.of(
                        new Prices.RegisterPrice(Register.DAY, n("0.08")),
                        new Prices.RegisterPrice(Register.PEAK, n("0.31"))),
                ZERO,
                null,
                ZERO,
                null,
                ZERO,
                null);

        assertThat(amounts(rate(
                        prices,
                        PLAIN,
                        new Usage(
                                Months.ONE,
                                Map.of(Register.DAY, n("200"), Register.PEAK, n("15.5")),
                                ZERO,
                                List.of()))))
                .containsExactly("16.00", "4.81"); // 15.5 × 0.31 = 4.805
        assertThat(prices.covers(List.of(Register.TOTAL))).isFalse();
    }

    @Test
    void withoutAMeterLampsOrTheLimiterSetTheCharge() {
        Prices prices = new Prices(
                ZERO,
                n("0.40"),
                List.of(new Prices.RatingBand(100, n("1.50")), new Prices.RatingBand(250, n("3.00"))),
                List.of(),
                List.of(),
                ZERO,
                null,
                ZERO,
                null,
                ZERO,
                null);

        assertThat(amounts(rate(prices, new Terms("T", 3, 101, false), Usage.of(new Months(2, 1), ZERO))))
                .containsExactly("2.40", "6.00");
        assertThat(prices.suits(new Terms("T", 3, 251, false))).isFalse();
        assertThat(prices.needsMeter()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"true, 20, 3.47", "true, 21, 4.86", "false, 20, 4.62"
    }) // (4.20 − 1.05) + 0.32; 4.42 + 0.44; 4.20 + 0.42
    void theLifelineDiscountIsForMarkedCustomersWithinItsLimitAndComesBeforeTax(
            boolean marked, BigDecimal kwh, BigDecimal total) {
        Prices prices = new Prices(
                n("1.00"),
                ZERO,
                List.of(),
                BLOCKS,
                List.of(),
                ZERO,
                null,
                ZERO,
                new Prices.Lifeline(n("25"), n("20")),
                n("10"),
                null);

        assertThat(Charge.total(rate(prices, new Terms("T", null, null, marked), Usage.of(Months.ONE, kwh))))
                .isEqualTo(total);
    }

    @Test
    void noLateFeeIsChargedOnLessThanTheSmallestCoin() {
        Prices prices = new Prices(
                ZERO,
                ZERO,
                List.of(),
                List.of(),
                List.of(),
                ZERO,
                null,
                ZERO,
                null,
                ZERO,
                new Prices.LateFee(n("1000"), n("2")));
        Rating kip = new Rating(prices, new Rounding(0, n("500")));

        assertThat(kip.lateFee(n("499"))).isEmpty();
        assertThat(kip.lateFee(n("12025")).orElseThrow().amount()).isEqualTo("1241"); // 1,000 + 240.5
    }

    private static List<Charge> rate(Prices prices, Terms terms, Usage usage) {
        return new Rating(prices, CENTS).rate(terms, usage);
    }

    private static List<String> amounts(List<Charge> charges) {
        return charges.stream().map(charge -> charge.amount().toPlainString()).toList();
    }

    private static BigDecimal n(String value) {
        return new BigDecimal(value);
    }
}
