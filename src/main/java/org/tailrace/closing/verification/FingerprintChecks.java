package org.tailrace.closing.verification;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tailrace.calc.calendar.Period;
import org.tailrace.closing.Fingerprint;
import org.tailrace.closing.MonthClose;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.ledger.ClosedPeriods;
import org.tailrace.ledger.JournalProofs;
import org.tailrace.platform.text.Text;

/** Compares the fingerprints that the records give now with those that were stored, and with one that was printed. */
@Singleton
class FingerprintChecks {
    private final ClosedPeriods periods;
    private final JournalProofs journal;

    FingerprintChecks(ClosedPeriods periods, JournalProofs journal) {
        this.periods = periods;
        this.journal = journal;
    }

    BooksComparison ofClosedMonths(List<MonthClose> closes, Map<Long, Fingerprint> recomputed) {
        List<MonthClose> changed = closes.stream()
                .filter(close -> !requireNonNull(recomputed.get(close.number()))
                        .printed()
                        .equals(close.fingerprint()))
                .toList();
        return BooksComparison.of(
                Text.of("closing.check.fingerprints"),
                BooksComparison.Figure.of("closing.check.recorded", closes.size()),
                BooksComparison.Figure.of("closing.check.unchanged", closes.size() - changed.size()),
                changed.stream().findFirst().map(this::changed).or(() -> firstWrongLock(closes)));
    }

    static Verification.TypedFingerprint ofTyped(
            Fingerprint typed, List<MonthClose> closes, Map<Long, Fingerprint> recomputed) {
        for (MonthClose close : closes) {
            Fingerprint now = requireNonNull(recomputed.get(close.number()));
            MonthClose.Reopening reopening = close.reopening();
            if (now.equals(typed)) {
                Text text = reopening == null
                        ? Text.of("closing.typed.matches", close.period(), close.closedAt())
                        : Text.of(
                                "closing.typed.reopened",
                                close.period(),
                                close.closedAt(),
                                reopening.reopenedAt(),
                                reopening.requestedBy(),
                                reopening.reason());
                return new Verification.TypedFingerprint(true, close.period(), reopening != null, text);
            } else if (now.isNearly(typed)) {
                return mismatch(Text.of("closing.typed.nearly", typed.printed(), close.period(), now.printed()));
            } else if (close.fingerprint().equals(typed.printed())) {
                return mismatch(Text.of("closing.typed.changed", typed.printed(), close.period()));
            }
        }
        return mismatch(Text.of("closing.typed.unknown", typed.printed()));
    }

    private static Verification.TypedFingerprint mismatch(Text text) {
        return new Verification.TypedFingerprint(false, null, false, text);
    }

    private Text changed(MonthClose close) {
        return journal.firstBackDated(close.lastEntry(), close.period().last())
                .filter(entry -> close.stands())
                .map(entry -> Text.of("closing.problem.backDated", String.valueOf(entry), close.period()))
                .orElseGet(() -> Text.of("closing.problem.fingerprint", close.period(), close.fingerprint()));
    }

    /** The months that the ledger refuses to post in must be just those with a close that stands. */
    private Optional<Text> firstWrongLock(List<MonthClose> closes) {
        List<Period> locked = periods.all();
        List<Period> closed = closes.stream()
                .filter(MonthClose::stands)
                .map(MonthClose::period)
                .toList();
        return closed.stream()
                .filter(period -> !locked.contains(period))
                .findFirst()
                .map(period -> Text.of("closing.problem.unlocked", period))
                .or(() -> locked.stream()
                        .filter(period -> !closed.contains(period))
                        .findFirst()
                        .map(period -> Text.of("closing.problem.noClose", period)));
    }
}
