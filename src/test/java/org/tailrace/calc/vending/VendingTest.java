package org.tailrace.calc.vending;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.money.Rounding;
import org.tailrace.calc.rating.Charge;
import org.tailrace.calc.rating.Months;
import org.tailrace.calc.rating.Prices;
import org.tailrace.calc.rating.Rating;
import org.tailrace.calc.rating.Terms;
import org.tailrace.calc.rating.Usage;

class VendingTest {
    private static final Rounding CENTS = Rounding.to(2);
    private static final Terms TERMS = new Terms("HOME", null, null, true);
    private static final TokenSteps TENTHS = TokenSteps.ofUnits(BigDecimal.TEN, 100_000);
    private static final Dues NONE = dues("0", "0");

    /** Fixed 1.00; 10 kWh at 0.10, up to 50 at 0.22, then 0.30. */
    private static Prices blocks(String tax, String minimum, Prices.@Nullable Lifeline lifeline) {
        List<Prices.Block> blocks = List.of(
                new Prices.Block(n("10"), n("0.10")),
                new Prices.Block(n("50"), n("0.22")),
                new Prices.Block(null, n("0.30")));
        return new Prices(
                n("1.00"), n("0"), List.of(), blocks, List.of(), n("0"), null, n(minimum), lifeline, n(tax), null);
    }

    @Test
    void theBillForSomeKwhBuysThoseKwh() {
        // 1.00 + 10 × 0.10 + 27.5 × 0.22 = 8.05, and 10% tax of 0.81.
        Purchase.Bought bought = buy(blocks("10", "0", null), "0", NONE, "8.86");
        assertThat(bought.kwh()).isEqualTo("37.5");
        assertThat(bought.split().cost()).isEqualTo(new Cost(n("1.00"), n("7.05"), n("0.81")));
    }

    @Test
    void aSecondPurchaseHasNoFixedChargeAndGoesOnInTheBlocks() {
        // 12.5 × 0.22 + 30 × 0.30 = 11.75
        Purchase.Bought bought = buy(blocks("0", "0", null), "37.5", NONE, "11.75");
        assertThat(bought.kwh()).isEqualTo("42.5");
        assertThat(bought.split().fixed()).isZero();
    }

    @Test
    void whatATokenCannotCarryStaysOnTheAccountAndIsSpentNextTime() {
        // 1.00 buys 3.3 kWh at 0.30, for 0.99; 0.02 of credit makes it 3.4.
        assertThat(buy(blocks("0", "0", null), "50", NONE, "1.00").split().creditLeft())
                .isEqualTo("0.01");
        assertThat(buy(blocks("0", "0", null), "50", dues("-0.02", "0"), "1.00").kwh())
                .isEqualTo("3.4");
    }

    @Test
    void theShareGoesToArrearsFirstAndThenToInstalments() {
        // A quarter of 12.00 is 3.00, which leaves 9.00 for 30 kWh.
        Purchase.Bought bought = buy(blocks("0", "0", null), "50", dues("1.20", "40"), "12.00");
        assertThat(List.of(bought.split().arrears(), bought.split().instalment(), bought.kwh()))
                .containsExactly(n("1.20"), n("1.80"), n("30"));
    }

    @Test
    void aMinimumBillBuysAllTheKwhThatItCovers() {
        // 1.00 + 1.00 + 10 × 0.22 = 4.20
        assertThat(buy(blocks("0", "4.20", null), "0", NONE, "4.20").kwh()).isEqualTo("20");
    }

    @Test
    void roundingGivesAwayNoKwh() {
        Prices flat = Prices.of(n("0"), List.of(new Prices.Block(null, n("0.20"))));
        Purchase purchase = new Vending(month(flat, "0"), NONE, TokenSteps.ofUnits(n("1000"), 999_999)).buy(n("10.00"));
        assertThat(((Purchase.Bought) purchase).kwh()).isEqualTo("50");
    }

    @Test
    void tooLittleAndTooMuchAreToldApart() {
        Vending owing = new Vending(month(blocks("0", "0", null), "0"), dues("9", "0"), TENTHS);
        // 1.35 less its quarter, 0.34, is the 1.01 that the fixed charge and 0.1 kWh cost.
        assertThat(owing.buy(n("1.34"))).isEqualTo(new Purchase.TooSmall(n("1.35")));
        assertThat(owing.buy(n("9000.00"))).isEqualTo(new Purchase.TooLarge(n("10000")));
    }

    @Test
    void aTokenFromElsewhereNeverCostsMoreThanWasPaid() {
        Split split = new Vending(month(blocks("10", "0", null), "0"), NONE, TENTHS).splitFor(n("5.50"), n("40"));
        assertThat(split.cost()).isEqualTo(new Cost(n("1.00"), n("4.00"), n("0.50")));
    }

    @Property(seed = "41", tries = 200)
    void aMonthsPurchasesCostWhatItsBillWouldAndNoMoneyIsLost(
            @ForAll @Size(min = 1, max = 8) List<@IntRange(min = 1, max = 2_000) Integer> cents,
            @ForAll @IntRange(max = 20) int tax,
            @ForAll @IntRange(max = 5) int minimum,
            @ForAll boolean lifeline) {
        Prices prices = blocks("" + tax, "" + minimum, lifeline ? new Prices.Lifeline(n("50"), n("30")) : null);
        BigDecimal kwh = BigDecimal.ZERO;
        BigDecimal paid = CENTS.zero();
        BigDecimal credit = CENTS.zero();
        for (int each : cents) {
            BigDecimal amount = BigDecimal.valueOf(each, 2);
            Dues dues = new Dues(credit.negate(), BigDecimal.ZERO, n("25"));
            if (new Vending(month(prices, kwh.toPlainString()), dues, TENTHS).buy(amount)
                    instanceof Purchase.Bought bought) {
                kwh = kwh.add(bought.kwh());
                paid = paid.add(amount);
                credit = bought.split().creditLeft();
                assertThat(credit).isNotNegative();
                assertThat(bill(prices, kwh)).isEqualByComparingTo(paid.subtract(credit));
                assertThat(bill(prices, kwh.add(n("0.3")))).isGreaterThan(paid);
            }
        }
    }

    private static BigDecimal bill(Prices prices, BigDecimal kwh) {
        return Charge.total(new Rating(prices, CENTS).rate(TERMS, Usage.of(Months.ONE, kwh)));
    }

    private static Purchase.Bought buy(Prices prices, String boughtKwh, Dues dues, String amount) {
        return (Purchase.Bought) new Vending(month(prices, boughtKwh), dues, TENTHS).buy(n(amount));
    }

    private static PrepaidMonth month(Prices prices, String boughtKwh) {
        return new PrepaidMonth(
                prices, TERMS, CENTS, Months.ONE, n(boughtKwh), n(boughtKwh).signum() > 0);
    }

    private static Dues dues(String balance, String instalments) {
        return new Dues(n(balance), n(instalments), n("25"));
    }

    private static BigDecimal n(String number) {
        return new BigDecimal(number);
    }
}
