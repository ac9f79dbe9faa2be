package org.tailrace.costing.working;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tailrace.calc.finance.Replay;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Months;
import org.tailrace.calc.rating.Prices;
import org.tailrace.calc.rating.Terms;
import org.tailrace.calc.rating.Usage;
import org.tailrace.costing.inputs.SalesPlan;

/**
 * Up to twelve months of use, and the tariffs in which it would be billed today.
 *
 * @param months those that have bills
 * @param leftOut stretches of supply for which today's tariff has no price
 */
public record UseYear(List<AccountUse> accounts, int months, int leftOut, Map<String, Prices> present) {
    public record AccountUse(String account, String name, boolean household, List<Replay.Use> uses) {
        double kwh() {
            return uses.stream()
                    .mapToDouble(use -> use.usage().totalKwh().doubleValue())
                    .sum();
        }

        /** At least one, so that a few days of supply do not look like a huge monthly bill. */
        double months() {
            return Math.max(
                    1,
                    uses.stream()
                            .map(use -> use.usage().months())
                            .mapToDouble(length -> (double) length.numerator() / length.denominator())
                            .sum());
        }
    }

    /** Households that all use the same, on the first chosen tariff that can price them, or else on a new one. */
    UseYear imagined(SalesPlan sales, List<String> chosen) {
        Map<String, Prices> tariffs = new TreeMap<>(present);
        String code = chosen.stream()
                .filter(candidate -> {
                    Prices prices = present.get(candidate);
                    return prices != null
                            && prices.suits(Terms.of(candidate))
                            && prices.covers(List.of(Register.TOTAL));
                })
                .findFirst()
                .orElseGet(() -> Stream.iterate(1, n -> n + 1)
                        .map(n -> n == 1 ? "HOME" : "HOME" + n)
                        .filter(fresh -> present.keySet().stream().noneMatch(fresh::equalsIgnoreCase))
                        .findFirst()
                        .orElseThrow());
        tariffs.putIfAbsent(code, Prices.of(BigDecimal.ZERO, List.of()));
        var month = new Replay.Use(Terms.of(code), Usage.of(Months.ONE, sales.kwhPerHousehold()));
        return new UseYear(
                Collections.nCopies(sales.households(), new AccountUse("", "", true, Collections.nCopies(12, month))),
                12,
                0,
                tariffs);
    }

    public double kwh() {
        return accounts.stream().mapToDouble(AccountUse::kwh).sum();
    }

    List<Replay.Use> uses() {
        return accounts.stream().flatMap(account -> account.uses().stream()).toList();
    }
}
