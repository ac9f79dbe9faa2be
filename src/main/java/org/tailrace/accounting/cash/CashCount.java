package org.tailrace.accounting.cash;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.PaperFact;
import org.tailrace.accounting.Reversal;
import org.tailrace.platform.text.Text;

/**
 * A count of one cash account.
 *
 * @param answerable the holder, or the keeper of a box; a shortage stands in this name
 * @param difference counted less expected: below zero it is a shortage
 * @param cautions what was known, at the count, to be missing from the books
 * @param selfCounted nobody but the answerable person counted
 * @param entry its journal entry, if anything moved
 */
public record CashCount(
        long number,
        LocalDate date,
        String account,
        String accountName,
        String answerable,
        BigDecimal expected,
        BigDecimal counted,
        BigDecimal difference,
        BigDecimal handedOver,
        Tally tally,
        @Nullable String explanation,
        List<String> cautions,
        boolean selfCounted,
        @Nullable Long entry,
        Instant recordedAt,
        String recordedBy,
        @Nullable Reversal reversal) {
    /** So many of one note or coin, and what they come to. */
    public record CountedPile(BigDecimal value, int count, BigDecimal amount) {}

    /** The notes and coins, and those that were only added up. */
    public record Tally(List<CountedPile> pieces, BigDecimal loose) {
        BigDecimal total() {
            return pieces.stream().map(CountedPile::amount).reduce(loose, BigDecimal::add);
        }
    }

    public Text title() {
        return Text.of("accounting.count.numbered", String.valueOf(number));
    }

    public Text result() {
        return switch (difference.signum()) {
            case -1 -> Text.of("accounting.count.short", difference.negate(), answerable);
            case 1 -> Text.of("accounting.count.over", difference);
            default -> Text.of("accounting.count.right");
        };
    }

    public List<PaperFact> facts() {
        boolean handed = handedOver.signum() > 0;
        return PaperFact.list(
                "platform.date", date,
                "accounting.cash.whose", accountName,
                "accounting.cash.expected", expected,
                "accounting.count.counted", counted,
                "accounting.count.handedOver", handed ? handedOver : null,
                "accounting.count.kept",
                        handed && counted.compareTo(handedOver) > 0 ? counted.subtract(handedOver) : null,
                "accounting.count.explanation", explanation,
                "accounting.count.by", Text.of("accounting.byOn", recordedBy, recordedAt));
    }
}
