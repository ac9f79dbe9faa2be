package org.tailrace.closing.verification;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.closing.CloseRegister;
import org.tailrace.closing.Fingerprint;
import org.tailrace.closing.MonthClose;
import org.tailrace.ledger.BooksCheck;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.ledger.JournalProofs;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.audit.ChainCheck;
import org.tailrace.platform.text.Text;

/** Checks the whole of a scheme's books on one snapshot. It takes no lock and changes nothing. */
@ApplicationScoped
public class Verifier {
    private final JournalProofs journal;
    private final AuditTrail audit;
    private final CloseRegister register;
    private final FingerprintChecks fingerprints;
    private final List<BooksCheck> features;

    Verifier(
            JournalProofs journal,
            AuditTrail audit,
            CloseRegister register,
            FingerprintChecks fingerprints,
            @All List<BooksCheck> features) {
        this.journal = journal;
        this.audit = audit;
        this.register = register;
        this.fingerprints = fingerprints;
        this.features = features;
    }

    /** @param fingerprint as typed from a notice, or null */
    @Reads(ACCOUNTANT)
    public Verification verify(@Nullable String fingerprint) {
        Fingerprint typed = fingerprint == null || fingerprint.isBlank() ? null : Fingerprint.typed(fingerprint);
        List<MonthClose> closes = register.all();
        ChainCheck entries =
                journal.recompute(closes.stream().map(MonthClose::lastEntry).collect(Collectors.toSet()));
        ChainCheck events =
                audit.recompute(closes.stream().map(MonthClose::lastEvent).collect(Collectors.toSet()));
        Map<Long, Fingerprint> recomputed = register.recompute(entries, events);

        List<BooksComparison> checks = new ArrayList<>();
        checks.add(chain(
                "closing.check.journal",
                "closing.problem.entry",
                entries,
                Math.max(
                        journal.end().number(),
                        closes.stream().mapToLong(MonthClose::lastEntry).max().orElse(0)),
                journal.firstMisshapen()));
        checks.add(chain(
                "closing.check.audit",
                "closing.problem.event",
                events,
                // The event that tells of a close comes straight after those that it covers.
                Math.max(
                        audit.end().number(),
                        closes.stream()
                                .mapToLong(close -> close.lastEvent() + 1)
                                .max()
                                .orElse(0)),
                Optional.empty()));
        checks.add(fingerprints.ofClosedMonths(closes, recomputed));
        features.stream()
                .sorted(Comparator.comparingInt(BooksCheck::order))
                .forEach(feature -> checks.addAll(feature.run()));
        return new Verification(checks, typed == null ? null : FingerprintChecks.ofTyped(typed, closes, recomputed));
    }

    /** @param known how many records there are known to have been, which shows a chain that has been cut short */
    private static BooksComparison chain(
            String title, String problem, ChainCheck chain, long known, Optional<Long> misshapen) {
        long sound = Math.min(chain.firstWrong().orElse(chain.length() + 1), misshapen.orElse(Long.MAX_VALUE)) - 1;
        boolean isWhole =
                sound == known && misshapen.isEmpty() && chain.firstWrong().isEmpty();
        return BooksComparison.of(
                Text.of(title),
                BooksComparison.Figure.of("closing.check.recorded", known),
                BooksComparison.Figure.of("closing.check.unchanged", sound),
                isWhole ? Optional.empty() : Optional.of(Text.of(problem, String.valueOf(sound + 1))));
    }
}
