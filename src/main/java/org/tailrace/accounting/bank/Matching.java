package org.tailrace.accounting.bank;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tailrace.ledger.EntrySummary;

/** Pairs statement lines with journal entries of the same amount: first those that share a reference, then the nearest in date. */
final class Matching {
    /** A cheque can lie in a drawer for weeks. */
    static final int DAYS_WITH_REFERENCE = 90;

    private static final int DAYS_WITHOUT = 7;

    /** Three or more letters and digits with a digit among them, but not a year. */
    private static final Pattern REFERENCE = Pattern.compile("\\b(?!(?:19|20)\\d\\d\\b)(?=[a-z]*\\d)[a-z\\d]{3,}\\b");

    private record Pair(long line, long entry, boolean byReference, long days) {}

    private Matching() {}

    /** The line's number, by the entry's. */
    static Map<Long, Long> of(List<BankLine> lines, List<EntrySummary> entries) {
        Map<BigDecimal, List<EntrySummary>> byAmount = new TreeMap<>();
        entries.forEach(entry -> byAmount.computeIfAbsent(entry.amount(), amount -> new ArrayList<>())
                .add(entry));
        Set<Long> taken = new HashSet<>();
        Map<Long, Long> matches = new LinkedHashMap<>();
        lines.stream()
                .flatMap(line -> byAmount.getOrDefault(line.amount(), List.of()).stream()
                        .flatMap(entry -> pair(line, entry).stream()))
                .sorted(Comparator.comparing((Pair pair) -> !pair.byReference()).thenComparingLong(Pair::days))
                .forEachOrdered(pair -> {
                    if (!matches.containsKey(pair.entry()) && taken.add(pair.line())) {
                        matches.put(pair.entry(), pair.line());
                    }
                });
        return matches;
    }

    static long daysApart(BankLine line, EntrySummary entry) {
        return Math.abs(ChronoUnit.DAYS.between(line.date(), entry.date()));
    }

    private static Optional<Pair> pair(BankLine line, EntrySummary entry) {
        long days = daysApart(line, entry);
        if (days > DAYS_WITH_REFERENCE) {
            return Optional.empty();
        }
        boolean byReference = !Collections.disjoint(references(line.words()), references(entry.memo()));
        return byReference || days <= DAYS_WITHOUT
                ? Optional.of(new Pair(line.number(), entry.entry(), byReference, days))
                : Optional.empty();
    }

    /** Banks pad a cheque's number with zeros. */
    private static Set<String> references(String text) {
        return REFERENCE
                .matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(found -> found.group().replaceFirst("^0+", ""))
                .filter(reference -> !reference.isEmpty())
                .collect(Collectors.toSet());
    }
}
