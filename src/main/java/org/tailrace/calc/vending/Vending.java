package org.tailrace.calc.vending;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.LongPredicate;
import org.tailrace.calc.money.Rounding;

/** Turns money into kWh, by searching the tariff's own arithmetic for the most that the money pays for. */
public final class Vending {
    private final PrepaidMonth month;
    private final Dues dues;
    private final TokenSteps steps;
    private final Rounding rounding;
    private final Cost charged;

    public Vending(PrepaidMonth month, Dues dues, TokenSteps steps) {
        this.month = month;
        this.dues = dues;
        this.steps = steps;
        rounding = month.rounding();
        charged = month.chargedSoFar();
    }

    public Purchase buy(BigDecimal amount) {
        BigDecimal budget = budget(amount);
        long step = TokenSteps.last(steps.most(), tried -> isWithin(cost(tried).total(), budget));
        if (step == 0) {
            return new Purchase.TooSmall(leastFor(1));
        }
        if (step == steps.most()
                && !isWithin(budget.subtract(dues.credit()), cost(step).total())) {
            return new Purchase.TooLarge(steps.kwh(step));
        }
        return bought(amount, withoutRoundingGain(step, budget));
    }

    /** For a token made elsewhere, whose kWh are given. It is paid for before any debt, and never costs more than the money. */
    public Split splitFor(BigDecimal amount, BigDecimal kwh) {
        BigDecimal budget = amount.add(dues.credit());
        Cost cost = month.billWith(kwh).minus(charged);
        if (!isWithin(cost.total(), budget)) {
            BigDecimal net = budget.divide(
                    BigDecimal.ONE.add(month.prices().taxPercent().movePointLeft(2)),
                    rounding.decimals(),
                    RoundingMode.HALF_UP);
            BigDecimal fixed = cost.fixed().min(net);
            cost = new Cost(fixed, net.subtract(fixed), budget.subtract(net));
        }
        return split(amount, cost, repaid(amount).min(budget.subtract(cost.total())));
    }

    private Purchase.Bought bought(BigDecimal amount, long step) {
        return new Purchase.Bought(step, steps.kwh(step), split(amount, cost(step), repaid(amount)));
    }

    private Split split(BigDecimal amount, Cost cost, BigDecimal repaid) {
        BigDecimal arrears = repaid.min(dues.arrears());
        return new Split(
                amount,
                rounding.money(dues.credit()),
                cost.fixed(),
                cost.energy(),
                cost.tax(),
                rounding.money(arrears),
                rounding.money(repaid.subtract(arrears)),
                rounding.money(amount.add(dues.credit()).subtract(repaid).subtract(cost.total())));
    }

    /** Where several steps round to one price, 10.00 at 0.20 buys 50 kWh and not 50.024. */
    private long withoutRoundingGain(long step, BigDecimal budget) {
        BigDecimal price = cost(step).total();
        BigDecimal wholeBill = charged.total().add(budget);
        LongPredicate paidFor = tried -> tried == 1
                || cost(tried - 1).total().compareTo(price) < 0
                || isWithin(month.unroundedBillWith(steps.kwh(tried)), wholeBill);
        return paidFor.test(step) ? step : TokenSteps.last(step, paidFor);
    }

    private BigDecimal leastFor(long step) {
        BigDecimal price = cost(step).total();
        long tooFew = TokenSteps.last(
                Long.MAX_VALUE / 8,
                coins -> !isWithin(price, budget(rounding.smallestCoin().multiply(BigDecimal.valueOf(coins)))));
        return rounding.money(rounding.smallestCoin().multiply(BigDecimal.valueOf(tooFew + 1)));
    }

    private Cost cost(long step) {
        return month.billWith(steps.kwh(step)).minus(charged);
    }

    private BigDecimal budget(BigDecimal amount) {
        return amount.subtract(repaid(amount)).add(dues.credit());
    }

    private BigDecimal repaid(BigDecimal amount) {
        return rounding.percentOf(dues.sharePercent(), amount)
                .min(dues.arrears().add(dues.instalments()));
    }

    private static boolean isWithin(BigDecimal cost, BigDecimal budget) {
        return cost.compareTo(budget) <= 0;
    }
}
