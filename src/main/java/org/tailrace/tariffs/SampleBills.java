package org.tailrace.tariffs;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Charge;
import org.tailrace.calc.rating.Months;
import org.tailrace.calc.rating.Prices;
import org.tailrace.calc.rating.Rating;
import org.tailrace.calc.rating.Terms;
import org.tailrace.calc.rating.Usage;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Prices a few made-up customers by the rating that real bills use, so that each part of a tariff is seen at work. */
@ApplicationScoped
public class SampleBills {
    private static final List<Integer> USUAL_KWH = List.of(0, 20, 80);
    private static final int LAMPS = 3;
    private static final BigDecimal DEMAND_KW = BigDecimal.valueOf(5);
    private static final BigDecimal EARLIER_KW = BigDecimal.valueOf(20);

    /** What sets one sample apart from an ordinary customer's month. */
    private enum Twist {
        NONE,
        LIFELINE,
        RATCHET,
        LATE
    }

    private final Messages messages;
    private final Caller caller;

    SampleBills(Messages messages, Caller caller) {
        this.messages = messages;
        this.caller = caller;
    }

    /** Stores nothing. A use in {@code kwh} is priced first, before the usual ones. */
    @Reads({CLERK, ACCOUNTANT})
    public List<SampleBill> of(@Valid NewTariff tariff, @Nullable BigDecimal kwh) {
        return of(PriceCheck.prices(tariff, caller.scheme()), kwh);
    }

    @Reads({CLERK, ACCOUNTANT})
    public List<SampleBill> of(Prices prices, @Nullable BigDecimal kwh) {
        if (kwh != null && kwh.signum() < 0) {
            throw Refusal.invalid("platform.input.notNegative").at("kwh");
        }
        List<BigDecimal> uses = !prices.needsMeter()
                ? List.of(BigDecimal.ZERO)
                : Stream.concat(
                                Stream.ofNullable(kwh).map(Kwh::tidy),
                                USUAL_KWH.stream().map(BigDecimal::valueOf))
                        .distinct()
                        .toList();
        List<Integer> ratings =
                prices.byRating().stream().map(Prices.RatingBand::upToWatts).toList();
        Integer watts = ratings.isEmpty() ? null : ratings.get(0);
        BigDecimal usual = uses.get(kwh == null ? uses.size() / 2 : 0);

        List<SampleBill> samples = new ArrayList<>();
        uses.forEach(use -> samples.add(sample(prices, use, watts, Twist.NONE)));
        ratings.stream().skip(1).forEach(higher -> samples.add(sample(prices, usual, higher, Twist.NONE)));
        Prices.Lifeline lifeline = prices.lifeline();
        if (lifeline != null) {
            samples.add(
                    sample(prices, usual.min(requireNonNullElse(lifeline.upToKwh(), usual)), watts, Twist.LIFELINE));
        }
        if (prices.ratchet() != null) {
            samples.add(sample(prices, usual, watts, Twist.RATCHET));
        }
        if (prices.lateFee() != null) {
            samples.add(sample(prices, usual, watts, Twist.LATE));
        }
        return samples;
    }

    private SampleBill sample(Prices prices, BigDecimal kwh, @Nullable Integer watts, Twist twist) {
        Rating rating = new Rating(prices, caller.rounding());
        BigDecimal demandKw = kwh.signum() == 0 ? BigDecimal.ZERO : DEMAND_KW;
        List<Charge> charges = new ArrayList<>(rating.rate(
                new Terms("", LAMPS, watts, twist == Twist.LIFELINE),
                new Usage(
                        Months.ONE,
                        byRegister(prices, kwh),
                        demandKw,
                        twist == Twist.RATCHET ? List.of(EARLIER_KW) : List.of())));

        List<Text> about = new ArrayList<>();
        about.add(prices.needsMeter() ? Text.of("tariffs.sample.use", kwh) : Text.of("tariffs.sample.noMeter"));
        switch (twist) {
            case LIFELINE -> about.add(Text.of("tariffs.sample.lifeline"));
            case RATCHET -> about.add(Text.of("tariffs.sample.ratchet", demandKw, EARLIER_KW));
            case LATE -> {
                about.add(Text.of("tariffs.sample.late"));
                rating.lateFee(Charge.total(charges)).ifPresent(charges::add);
            }
            case NONE -> {}
        }
        return new SampleBill(
                messages.get(PriceWords.joined(about)),
                kwh,
                charges.stream()
                        .map(charge -> new SampleBill.Line(charge.kind(), working(charge), charge.amount()))
                        .toList(),
                caller.rounding().money(Charge.total(charges)));
    }

    /** Use is shared equally among the hours that have their own price. */
    private static Map<Register, BigDecimal> byRegister(Prices prices, BigDecimal kwh) {
        List<Register> hours = prices.timeOfUse().stream()
                .map(Prices.RegisterPrice::register)
                .filter(register -> register != Register.TOTAL)
                .toList();
        if (hours.isEmpty()) {
            return Map.of(Register.TOTAL, kwh);
        }
        List<BigDecimal> shares = Kwh.split(kwh, Collections.nCopies(hours.size(), 1L));
        return hours.stream().collect(Collectors.toMap(hour -> hour, hour -> shares.get(hours.indexOf(hour))));
    }

    private String working(Charge charge) {
        String key = switch (charge.kind()) {
            case LAMPS -> "tariffs.working.lamps";
            case RATING -> "tariffs.working.rating";
            case ENERGY -> charge.register() == null ? "tariffs.working.energy" : "tariffs.working.register";
            case DEMAND, RATCHETED_DEMAND -> "tariffs.working.demand";
            case LIFELINE, TAX -> "tariffs.working.percent";
            default -> "tariffs.working.plain";
        };
        return messages.get(key, charge.kind(), charge.quantity(), charge.price(), charge.register());
    }
}
