package org.tailrace.calc.finance;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.money.Rounding;
import org.tailrace.calc.rating.Prices;

/**
 * A tariff whose unpinned prices are still open. They keep fixed proportions, and move together by a factor.
 *
 * @param present today's prices, whose tax, discount, minimum, demand charge and late fee carry over
 * @param weight this class's open prices against those of other classes
 * @param usualKwh an average month's use, by which an open fixed charge is sized
 */
public record TariffSketch(
        TariffShape shape, Prices present, Pins pins, List<BigDecimal> blockLimits, double weight, double usualKwh) {
    private static final double CHEAP = 0.5;
    private static final double DEAR = 1.3;
    /** An open fixed charge brings a quarter of an average bill. */
    private static final double FIXED_TO_ENERGY = 1.0 / 3;

    /** {@code cheap} is the lifeline block's or the daytime price, and {@code dear} the top block's. */
    public record Pins(
            @Nullable BigDecimal fixedMonthly,
            @Nullable BigDecimal cheap,
            @Nullable BigDecimal ordinary,
            @Nullable BigDecimal dear) {}

    /** Monthly charges and kWh prices have a factor each, because the first are rounded more coarsely. */
    public Prices at(double monthlyFactor, double kwhFactor, Rounding rounding) {
        int fine = Figures.priceDecimals(rounding);
        double monthly = monthlyFactor * weight;
        double kwh = kwhFactor * weight;
        BigDecimal fixed = open(
                pins.fixedMonthly(),
                monthly * Math.max(1, usualKwh) * (shape == TariffShape.FLAT_MONTHLY ? 1 : FIXED_TO_ENERGY),
                rounding.decimals());
        BigDecimal cheap = open(pins.cheap(), kwh * CHEAP, fine);
        BigDecimal ordinary = open(pins.ordinary(), kwh, fine);
        List<Prices.Block> single = List.of(new Prices.Block(null, ordinary));
        return switch (shape) {
            case PRESENT -> scaled(monthly, kwh, rounding);
            case FLAT_MONTHLY -> with(fixed, List.of(), List.of());
            case FLAT_KWH -> with(rounding.zero(), single, List.of());
            case FIXED_AND_KWH, CLASSES -> with(fixed, single, List.of());
            case LIFELINE_BLOCKS ->
                with(
                        fixed,
                        List.of(
                                new Prices.Block(blockLimits.get(0), cheap),
                                new Prices.Block(blockLimits.get(1), ordinary),
                                new Prices.Block(null, open(pins.dear(), kwh * DEAR, fine))),
                        List.of());
            case CHEAP_DAYTIME ->
                with(
                        fixed,
                        List.of(),
                        Arrays.stream(Register.values())
                                .map(register ->
                                        new Prices.RegisterPrice(register, register == Register.DAY ? cheap : ordinary))
                                .toList());
        };
    }

    private Prices with(BigDecimal fixed, List<Prices.Block> blocks, List<Prices.RegisterPrice> timeOfUse) {
        return new Prices(
                fixed,
                BigDecimal.ZERO,
                List.of(),
                blocks,
                timeOfUse,
                present.demandPrice(),
                present.ratchet(),
                present.minimumBill(),
                present.lifeline(),
                present.taxPercent(),
                present.lateFee());
    }

    private Prices scaled(double monthly, double kwh, Rounding rounding) {
        UnaryOperator<BigDecimal> charge = old -> Figures.rounded(old.doubleValue() * monthly, rounding.decimals());
        UnaryOperator<BigDecimal> price =
                old -> Figures.rounded(old.doubleValue() * kwh, Figures.priceDecimals(rounding));
        return new Prices(
                Objects.requireNonNullElse(pins.fixedMonthly(), charge.apply(present.fixedMonthly())),
                charge.apply(present.perLamp()),
                present.byRating().stream()
                        .map(band -> new Prices.RatingBand(band.upToWatts(), charge.apply(band.monthly())))
                        .toList(),
                present.blocks().stream()
                        .map(block -> new Prices.Block(block.upToKwh(), price.apply(block.price())))
                        .toList(),
                present.timeOfUse().stream()
                        .map(rate -> new Prices.RegisterPrice(rate.register(), price.apply(rate.price())))
                        .toList(),
                charge.apply(present.demandPrice()),
                present.ratchet(),
                charge.apply(present.minimumBill()),
                present.lifeline(),
                present.taxPercent(),
                present.lateFee());
    }

    private static BigDecimal open(@Nullable BigDecimal pinned, double solved, int decimals) {
        return pinned != null ? pinned : Figures.rounded(solved, decimals);
    }
}
