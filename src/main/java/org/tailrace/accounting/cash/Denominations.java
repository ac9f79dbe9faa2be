package org.tailrace.accounting.cash;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;

/** The notes and coins that a count asks for. */
@ApplicationScoped
public class Denominations {
    private static final String SETTING = "denominations";

    /** Largest first. */
    public record NotesAndCoins(@NotEmpty @Size(max = 30) List<@NotNull @Positive BigDecimal> values) {}

    private final Settings settings;
    private final AuditTrail audit;
    private final Caller caller;

    Denominations(Settings settings, AuditTrail audit, Caller caller) {
        this.settings = settings;
        this.audit = audit;
        this.caller = caller;
    }

    @Reads({CLERK, ACCOUNTANT})
    public NotesAndCoins get() {
        return settings.get(SETTING, NotesAndCoins.class, new NotesAndCoins(usual(caller.rounding())));
    }

    @Writes(ACCOUNTANT)
    public NotesAndCoins set(@Valid NotesAndCoins wanted) {
        NotesAndCoins tidy = new NotesAndCoins(wanted.values().stream()
                .map(value -> caller.scheme().money("values", value))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList());
        settings.put(SETTING, tidy);
        audit.record("scheme", "accounting.audit.denominations");
        return tidy;
    }

    /** The smallest coin, then 1, 2, 5, 10 and so on: up to a thousand of that coin, and to 100 at least. */
    static List<BigDecimal> usual(Rounding rounding) {
        BigDecimal coin = rounding.money(rounding.smallestCoin());
        BigDecimal largest = coin.movePointRight(3).max(BigDecimal.valueOf(100));
        Stream<BigDecimal> series = Stream.iterate(
                        BigDecimal.ONE.movePointLeft(rounding.decimals()),
                        ten -> ten.compareTo(largest) <= 0,
                        ten -> ten.movePointRight(1))
                .flatMap(
                        ten -> Stream.of(1, 2, 5).map(times -> rounding.money(ten.multiply(BigDecimal.valueOf(times)))))
                .filter(value -> value.compareTo(coin) > 0 && value.compareTo(largest) <= 0);
        return Stream.concat(Stream.of(coin), series)
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
