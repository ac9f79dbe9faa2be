package org.tailrace.tariffs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.money.Rounding;
import org.tailrace.calc.rating.Prices;
import org.tailrace.platform.text.Text;

/** Says a tariff's prices in plain sentences. Equal prices give equal words, however their decimals were typed. */
public final class PriceWords {
    private final Prices prices;
    private final int decimals;
    private final List<Text> lines = new ArrayList<>();

    private PriceWords(Prices prices, Rounding rounding) {
        this.prices = prices;
        decimals = rounding.decimals();
    }

    /** In the order of a bill. */
    static List<Text> lines(Prices prices, Rounding rounding) {
        PriceWords words = new PriceWords(prices, rounding);
        words.standing();
        words.energy();
        words.demand();
        words.adjustments();
        return words.lines.isEmpty() ? List.of(Text.of("tariffs.words.free")) : List.copyOf(words.lines);
    }

    public static Text paragraph(Prices prices, Rounding rounding) {
        return joined(lines(prices, rounding));
    }

    public static Text joined(List<Text> sentences) {
        return sentences.stream()
                .reduce((before, next) -> Text.of("tariffs.words.joined", before, next))
                .orElseThrow();
    }

    private void standing() {
        addIfCharged("tariffs.words.fixed", prices.fixedMonthly());
        addIfCharged("tariffs.words.lamp", prices.perLamp());
        prices.byRating().forEach(band -> add("tariffs.words.band", band.upToWatts(), price(band.monthly())));
    }

    private void energy() {
        BigDecimal above = null;
        for (Prices.Block block : prices.blocks()) {
            BigDecimal limit = block.upToKwh() == null ? null : Kwh.tidy(block.upToKwh());
            BigDecimal price = price(block.price());
            if (above == null) {
                add(limit == null ? "tariffs.words.everyKwh" : "tariffs.words.firstBlock", price, limit);
            } else {
                add(limit == null ? "tariffs.words.lastBlock" : "tariffs.words.block", price, above, limit);
            }
            above = limit;
        }
        for (Prices.RegisterPrice rate : prices.timeOfUse()) {
            add(
                    rate.register() == Register.TOTAL ? "tariffs.words.anyHour" : "tariffs.words.register",
                    price(rate.price()),
                    rate.register());
        }
    }

    private void demand() {
        addIfCharged("tariffs.words.demand", prices.demandPrice());
        Prices.Ratchet ratchet = prices.ratchet();
        if (ratchet != null) {
            add("tariffs.words.ratchet", Kwh.tidy(ratchet.percent()), ratchet.months());
        }
    }

    private void adjustments() {
        addIfCharged("tariffs.words.minimum", prices.minimumBill());
        Prices.Lifeline lifeline = prices.lifeline();
        if (lifeline != null && lifeline.upToKwh() != null) {
            add("tariffs.words.lifelineUpTo", Kwh.tidy(lifeline.percent()), Kwh.tidy(lifeline.upToKwh()));
        } else if (lifeline != null) {
            add("tariffs.words.lifeline", Kwh.tidy(lifeline.percent()));
        }
        if (prices.taxPercent().signum() > 0) {
            add("tariffs.words.tax", Kwh.tidy(prices.taxPercent()));
        }
        Prices.LateFee fee = prices.lateFee();
        if (fee != null && fee.percent().signum() > 0) {
            add(
                    fee.amount().signum() > 0 ? "tariffs.words.lateBoth" : "tariffs.words.latePercent",
                    Kwh.tidy(fee.percent()),
                    price(fee.amount()));
        } else if (fee != null) {
            addIfCharged("tariffs.words.lateAmount", fee.amount());
        }
    }

    private void addIfCharged(String key, BigDecimal amount) {
        if (amount.signum() > 0) {
            add(key, price(amount));
        }
    }

    private void add(String key, @Nullable Object... values) {
        lines.add(Text.of(key, values));
    }

    /** With the currency's decimals, and more only where the price needs them. */
    private BigDecimal price(BigDecimal price) {
        BigDecimal tidy = Kwh.tidy(price);
        return tidy.scale() < decimals ? tidy.setScale(decimals) : tidy;
    }
}
