package org.tailrace.calc.rating;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.money.Rounding;

/** Prices use by a tariff. Each line is rounded on its own, so that the printed bill adds up by hand. */
public final class Rating {
    private static final int LIMIT_DECIMALS = 2;

    private final Prices prices;
    private final Rounding rounding;

    public Rating(Prices prices, Rounding rounding) {
        this.prices = prices;
        this.rounding = rounding;
    }

    /** @throws IllegalArgumentException unless the prices suit the terms and cover the registers */
    public List<Charge> rate(Terms terms, Usage usage) {
        if (!prices.suits(terms) || !prices.covers(usage.kwh().keySet())) {
            throw new IllegalArgumentException("The tariff has no price for these terms or registers");
        }
        List<Charge> charges = new ArrayList<>(standing(terms, usage.months()));
        charges.addAll(blocks(usage));
        charges.addAll(timeOfUse(usage));
        demand(usage).ifPresent(charges::add);
        minimum(usage.months(), Charge.total(charges)).ifPresent(charges::add);
        lifeline(terms, usage, Charge.total(charges)).ifPresent(charges::add);
        if (prices.taxPercent().signum() > 0) {
            BigDecimal taxed = rounding.money(Charge.total(charges));
            charges.add(Charge.of(
                    Charge.Kind.TAX, taxed, prices.taxPercent(), rounding.percentOf(prices.taxPercent(), taxed)));
        }
        return List.copyOf(charges);
    }

    public Optional<Charge> lateFee(BigDecimal overdue) {
        Prices.LateFee fee = prices.lateFee();
        if (fee == null || !rounding.isWorthChasing(overdue)) {
            return Optional.empty();
        }
        BigDecimal amount =
                rounding.money(fee.amount().add(overdue.multiply(fee.percent()).movePointLeft(2)));
        return Optional.of(Charge.of(Charge.Kind.LATE_FEE, overdue, fee.percent(), amount))
                .filter(charge -> amount.signum() > 0);
    }

    private List<Charge> standing(Terms terms, Months months) {
        List<Charge> charges = new ArrayList<>();
        if (months.numerator() == 0) {
            return charges;
        }
        if (prices.fixedMonthly().signum() > 0) {
            charges.add(Charge.of(Charge.Kind.FIXED, null, prices.fixedMonthly(), over(months, prices.fixedMonthly())));
        }
        if (prices.perLamp().signum() > 0) {
            BigDecimal lamps = BigDecimal.valueOf(requireNonNull(terms.lamps()));
            charges.add(Charge.of(
                    Charge.Kind.LAMPS, lamps, prices.perLamp(), over(months, lamps.multiply(prices.perLamp()))));
        }
        prices.bandFor(terms.ratingWatts())
                .ifPresent(band -> charges.add(Charge.of(
                        Charge.Kind.RATING,
                        BigDecimal.valueOf(requireNonNull(terms.ratingWatts())),
                        band.monthly(),
                        over(months, band.monthly()))));
        return charges;
    }

    private List<Charge> blocks(Usage usage) {
        BigDecimal used = usage.totalKwh();
        List<Charge> charges = new ArrayList<>();
        BigDecimal above = BigDecimal.ZERO;
        for (Prices.Block block : prices.blocks()) {
            BigDecimal limit = block.upToKwh() == null ? null : widened(block.upToKwh(), usage.months());
            BigDecimal reached = limit == null ? used : used.min(limit);
            if (reached.compareTo(above) > 0) {
                BigDecimal kwh = Kwh.tidy(reached.subtract(above));
                charges.add(new Charge(
                        Charge.Kind.ENERGY,
                        null,
                        prices.blocks().size() == 1 ? null : above,
                        limit,
                        kwh,
                        block.price(),
                        rounding.money(kwh.multiply(block.price()))));
            }
            above = requireNonNullElse(limit, above);
        }
        return charges;
    }

    private List<Charge> timeOfUse(Usage usage) {
        List<Charge> charges = new ArrayList<>();
        for (Prices.RegisterPrice rate : prices.timeOfUse()) {
            BigDecimal kwh = usage.kwh().getOrDefault(rate.register(), BigDecimal.ZERO);
            if (kwh.signum() > 0) {
                charges.add(new Charge(
                        Charge.Kind.ENERGY,
                        rate.register(),
                        null,
                        null,
                        kwh,
                        rate.price(),
                        rounding.money(kwh.multiply(rate.price()))));
            }
        }
        return charges;
    }

    private Optional<Charge> demand(Usage usage) {
        Prices.Ratchet ratchet = prices.ratchet();
        BigDecimal floor = ratchet == null
                ? BigDecimal.ZERO
                : usage.earlierDemandKw().stream()
                        .limit(ratchet.months())
                        .reduce(BigDecimal.ZERO, BigDecimal::max)
                        .multiply(ratchet.percent())
                        .movePointLeft(2);
        BigDecimal kw = Kwh.tidy(usage.demandKw().max(floor));
        Charge.Kind kind = floor.compareTo(usage.demandKw()) > 0 ? Charge.Kind.RATCHETED_DEMAND : Charge.Kind.DEMAND;
        return Optional.of(Charge.of(
                        kind, kw, prices.demandPrice(), over(usage.months(), kw.multiply(prices.demandPrice()))))
                .filter(charge -> charge.amount().signum() > 0);
    }

    private Optional<Charge> minimum(Months months, BigDecimal soFar) {
        BigDecimal least = over(months, prices.minimumBill());
        return Optional.of(Charge.of(Charge.Kind.MINIMUM, least, null, least.subtract(soFar)))
                .filter(charge -> charge.amount().signum() > 0);
    }

    private Optional<Charge> lifeline(Terms terms, Usage usage, BigDecimal soFar) {
        Prices.Lifeline lifeline = prices.lifeline();
        if (lifeline == null
                || !terms.lifeline()
                || (lifeline.upToKwh() != null
                        && usage.totalKwh().compareTo(widened(lifeline.upToKwh(), usage.months())) > 0)) {
            return Optional.empty();
        }
        return Optional.of(Charge.of(
                        Charge.Kind.LIFELINE,
                        soFar,
                        lifeline.percent(),
                        rounding.percentOf(lifeline.percent(), soFar).negate()))
                .filter(charge -> charge.amount().signum() != 0);
    }

    /** A missed visit must not push a family out of its lifeline block. Use with no days of supply gets one month's. */
    private static BigDecimal widened(BigDecimal monthlyKwh, Months months) {
        return Kwh.tidy((months.numerator() == 0 ? Months.ONE : months)
                .times(monthlyKwh, Math.max(LIMIT_DECIMALS, monthlyKwh.scale())));
    }

    private BigDecimal over(Months months, BigDecimal monthly) {
        return months.times(monthly, rounding.decimals());
    }
}
