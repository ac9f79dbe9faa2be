package org.tailrace.calc.vending;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.tailrace.calc.money.Rounding;
import org.tailrace.calc.rating.Charge;
import org.tailrace.calc.rating.Months;
import org.tailrace.calc.rating.Prices;
import org.tailrace.calc.rating.Rating;
import org.tailrace.calc.rating.Terms;
import org.tailrace.calc.rating.Usage;

/**
 * One customer's month of prepayment. Each purchase costs what it adds to the bill that the month's kWh would have had,
 * so that buying little and often costs the same as buying once.
 *
 * @param months the share of the month that is prepaid
 * @param boughtKwh so far
 * @param begun whether the month's fixed charge has been taken
 */
public record PrepaidMonth(
        Prices prices, Terms terms, Rounding rounding, Months months, BigDecimal boughtKwh, boolean begun) {
    private static final Rounding UNROUNDED = Rounding.to(12);

    /** A token has one register and knows nothing of demand. */
    public static boolean canSell(Prices prices) {
        return !prices.blocks().isEmpty() && !prices.chargesDemand();
    }

    /** What days cost when nothing is bought in them. */
    public static Cost idle(Prices prices, Terms terms, Rounding rounding, Months months) {
        return Cost.of(
                new Rating(prices, rounding).rate(terms, new Usage(months, Map.of(), BigDecimal.ZERO, List.of())),
                rounding);
    }

    /** The fixed charges alone, with their tax: a minimum bill has been given as kWh once anything is bought. */
    public static Cost fixed(Prices prices, Terms terms, Rounding rounding, Months months) {
        BigDecimal fixed = idle(prices, terms, rounding, months).fixed();
        return new Cost(fixed, rounding.zero(), rounding.percentOf(prices.taxPercent(), fixed));
    }

    Cost chargedSoFar() {
        return begun ? billWith(BigDecimal.ZERO) : Cost.nothing(rounding);
    }

    Cost billWith(BigDecimal moreKwh) {
        return Cost.of(lines(moreKwh, rounding), rounding);
    }

    BigDecimal unroundedBillWith(BigDecimal moreKwh) {
        return Charge.total(lines(moreKwh, UNROUNDED));
    }

    private List<Charge> lines(BigDecimal moreKwh, Rounding how) {
        return new Rating(prices, how).rate(terms, Usage.of(months, boughtKwh.add(moreKwh)));
    }
}
