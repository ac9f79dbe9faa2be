package org.tailrace.calc.rating;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Register;

/**
 * One version of a tariff. Any of its parts may be absent, and zero means the same.
 *
 * @param byRating a monthly charge by the load limiter's or meter's rating, in rising order
 * @param blocks rising, with the last one open; a tariff has these or {@code timeOfUse}, not both
 * @param demandPrice per kW and month
 */
public record Prices(
        BigDecimal fixedMonthly,
        BigDecimal perLamp,
        List<RatingBand> byRating,
        List<Block> blocks,
        List<RegisterPrice> timeOfUse,
        BigDecimal demandPrice,
        @Nullable Ratchet ratchet,
        BigDecimal minimumBill,
        @Nullable Lifeline lifeline,
        BigDecimal taxPercent,
        @Nullable LateFee lateFee) {

    /** The price of a month's kWh above the block before, and up to this limit. */
    public record Block(@Nullable BigDecimal upToKwh, BigDecimal price) {}

    /** The price of the kWh on one register. */
    public record RegisterPrice(Register register, BigDecimal price) {}

    /** The monthly charge for ratings above the band before, and up to this one. */
    public record RatingBand(int upToWatts, BigDecimal monthly) {}

    /** Billed demand is at least this share of the highest measured in so many months before. */
    public record Ratchet(BigDecimal percent, int months) {}

    /** A discount for customers who are marked for it, while they use no more than the limit a month. */
    public record Lifeline(BigDecimal percent, @Nullable BigDecimal upToKwh) {}

    /** Added to a bill when an earlier one is overdue: an amount, and a share of what is overdue. */
    public record LateFee(BigDecimal amount, BigDecimal percent) {}

    public Prices {
        byRating = List.copyOf(byRating);
        blocks = List.copyOf(blocks);
        timeOfUse = List.copyOf(timeOfUse);
        BigDecimal below = BigDecimal.ZERO;
        for (int i = 0; i < blocks.size(); i++) {
            BigDecimal limit = blocks.get(i).upToKwh();
            if ((limit == null) != (i == blocks.size() - 1) || (limit != null && limit.compareTo(below) <= 0)) {
                throw new IllegalArgumentException("Blocks must rise, and the last alone must be open");
            }
            below = requireNonNullElse(limit, below);
        }
        if (!blocks.isEmpty() && !timeOfUse.isEmpty()) {
            throw new IllegalArgumentException("A tariff has blocks or time-of-use prices, not both");
        }
    }

    /** A fixed charge and blocks, with nothing else. */
    public static Prices of(BigDecimal fixedMonthly, List<Block> blocks) {
        return new Prices(
                fixedMonthly,
                BigDecimal.ZERO,
                List.of(),
                blocks,
                List.of(),
                BigDecimal.ZERO,
                null,
                BigDecimal.ZERO,
                null,
                BigDecimal.ZERO,
                null);
    }

    public boolean needsMeter() {
        return !blocks.isEmpty() || !timeOfUse.isEmpty() || chargesDemand();
    }

    public boolean chargesDemand() {
        return demandPrice.signum() > 0;
    }

    /** Whether there is a price for the kWh on each of these registers. Blocks price them all together. */
    public boolean covers(Collection<Register> registers) {
        return timeOfUse.isEmpty()
                || timeOfUse.stream().map(RegisterPrice::register).toList().containsAll(registers);
    }

    public Optional<RatingBand> bandFor(@Nullable Integer watts) {
        return byRating.stream()
                .filter(band -> watts != null && watts <= band.upToWatts())
                .findFirst();
    }

    /** Whether these terms say all that the tariff needs to know. */
    public boolean suits(Terms terms) {
        return (perLamp.signum() == 0 || terms.lamps() != null)
                && (byRating.isEmpty() || bandFor(terms.ratingWatts()).isPresent());
    }
}
