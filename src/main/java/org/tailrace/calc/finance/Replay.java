package org.tailrace.calc.finance;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tailrace.calc.money.Rounding;
import org.tailrace.calc.rating.Charge;
import org.tailrace.calc.rating.Prices;
import org.tailrace.calc.rating.Rating;
import org.tailrace.calc.rating.Terms;
import org.tailrace.calc.rating.Usage;

/** Bills past use again at other prices, with the code that bills. */
public final class Replay {
    /** A stretch of supply that was, or would be, priced in one go. */
    public record Use(Terms terms, Usage usage) {}

    /** Tax is paid by the customer, but is not the scheme's revenue. */
    public record Priced(BigDecimal revenue, BigDecimal withTax) {}

    // A year of 1,500 households has only some hundreds of different bills, and solving prices them many times.
    private final Map<Use, Long> counts;
    private final Rounding rounding;

    public Replay(List<Use> uses, Rounding rounding) {
        counts = uses.stream().collect(Collectors.groupingBy(use -> use, Collectors.counting()));
        this.rounding = rounding;
    }

    /** @param tariffs by code, with prices that suit every use */
    public Map<Use, Priced> priced(Map<String, Prices> tariffs) {
        Map<Use, Priced> priced = new HashMap<>();
        counts.keySet().forEach(use -> priced.put(use, price(use, tariffs)));
        return priced;
    }

    public BigDecimal revenue(Map<String, Prices> tariffs) {
        return counts.entrySet().stream()
                .map(use -> price(use.getKey(), tariffs).revenue().multiply(BigDecimal.valueOf(use.getValue())))
                .reduce(rounding.zero(), BigDecimal::add);
    }

    private Priced price(Use use, Map<String, Prices> tariffs) {
        List<Charge> charges = new Rating(
                        Objects.requireNonNull(tariffs.get(use.terms().tariff())), rounding)
                .rate(use.terms(), use.usage());
        return new Priced(
                Charge.total(charges.stream()
                        .filter(charge -> charge.kind() != Charge.Kind.TAX)
                        .toList()),
                Charge.total(charges));
    }
}
