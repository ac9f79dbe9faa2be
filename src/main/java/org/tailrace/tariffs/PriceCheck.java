package org.tailrace.tariffs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.rating.Prices;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.text.Refusal;

/** Turns what was entered into prices, or says which field makes no sense. */
final class PriceCheck {
    private PriceCheck() {}

    static Prices prices(NewTariff tariff, Scheme scheme) {
        List<Prices.Block> blocks = blocks(requireNonNullElse(tariff.blocks(), List.of()));
        List<Prices.RegisterPrice> timeOfUse = timeOfUse(requireNonNullElse(tariff.timeOfUse(), List.of()));
        if (!blocks.isEmpty() && !timeOfUse.isEmpty()) {
            throw Refusal.invalid("tariffs.check.blocksAndTime").at("timeOfUse");
        }
        BigDecimal demandPrice = orZero(tariff.demandPrice());
        NewTariff.RatchetInput ratchet = tariff.ratchet();
        if (ratchet != null && demandPrice.signum() == 0) {
            throw Refusal.invalid("tariffs.check.ratchetAlone").at("demandPrice");
        }
        NewTariff.LifelineInput lifeline = tariff.lifeline();
        NewTariff.LateFeeInput lateFee = tariff.lateFee();
        return new Prices(
                scheme.money("fixedMonthly", orZero(tariff.fixedMonthly())),
                scheme.money("perLamp", orZero(tariff.perLamp())),
                bands(requireNonNullElse(tariff.byRating(), List.of()), scheme),
                blocks,
                timeOfUse,
                demandPrice,
                ratchet == null ? null : new Prices.Ratchet(ratchet.percent(), ratchet.months()),
                scheme.money("minimumBill", orZero(tariff.minimumBill())),
                lifeline == null ? null : new Prices.Lifeline(lifeline.percent(), lifeline.upToKwh()),
                orZero(tariff.taxPercent()),
                lateFee == null
                        ? null
                        : new Prices.LateFee(
                                scheme.money("lateFee.amount", orZero(lateFee.amount())), orZero(lateFee.percent())));
    }

    private static List<Prices.Block> blocks(List<NewTariff.BlockInput> blocks) {
        BigDecimal below = BigDecimal.ZERO;
        for (int i = 0; i < blocks.size(); i++) {
            BigDecimal limit = blocks.get(i).upToKwh();
            String field = "blocks[" + i + "].upToKwh";
            if ((limit == null) != (i == blocks.size() - 1)) {
                throw Refusal.invalid(limit == null ? "tariffs.check.limitMissing" : "tariffs.check.lastOpen")
                        .at(field);
            }
            if (limit != null && limit.compareTo(below) <= 0) {
                throw Refusal.invalid("tariffs.check.rising", below).at(field);
            }
            below = requireNonNullElse(limit, below);
        }
        return blocks.stream()
                .map(block -> new Prices.Block(block.upToKwh(), block.price()))
                .toList();
    }

    private static List<Prices.RegisterPrice> timeOfUse(List<NewTariff.RegisterInput> rates) {
        if (rates.stream().map(NewTariff.RegisterInput::register).distinct().count() < rates.size()) {
            throw Refusal.invalid("tariffs.check.registerTwice").at("timeOfUse");
        }
        return rates.stream()
                .map(rate -> new Prices.RegisterPrice(rate.register(), rate.price()))
                .toList();
    }

    private static List<Prices.RatingBand> bands(List<NewTariff.RatingInput> inputs, Scheme scheme) {
        List<Prices.RatingBand> bands = new ArrayList<>();
        int below = 0;
        for (NewTariff.RatingInput band : inputs) {
            String row = "byRating[" + bands.size() + "]";
            if (band.upToWatts() <= below) {
                throw Refusal.invalid("tariffs.check.rising", below).at(row + ".upToWatts");
            }
            below = band.upToWatts();
            bands.add(new Prices.RatingBand(below, scheme.money(row + ".monthly", band.monthly())));
        }
        return bands;
    }

    private static BigDecimal orZero(@Nullable BigDecimal amount) {
        return requireNonNullElse(amount, BigDecimal.ZERO);
    }
}
