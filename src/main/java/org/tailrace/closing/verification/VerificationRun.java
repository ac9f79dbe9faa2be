package org.tailrace.closing.verification;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Errands;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** Verifies an installation's schemes for the command line, and writes what it finds. */
@Singleton
public class VerificationRun {
    private static final Actor OPERATOR = Actor.withEveryRole("verify");

    private final SchemeDirectory directory;
    private final Verifier verifier;
    private final Errands errands;
    private final Messages messages;
    private final Clock clock;

    VerificationRun(SchemeDirectory directory, Verifier verifier, Errands errands, Messages messages, Clock clock) {
        this.directory = directory;
        this.verifier = verifier;
        this.errands = errands;
        this.messages = messages;
        this.clock = clock;
    }

    /**
     * @param code one scheme's, or null for all
     * @return whether all is well
     */
    public boolean run(@Nullable String code, @Nullable String fingerprint, Consumer<String> out) {
        List<Scheme> schemes = errands.run(OPERATOR, null, clock, directory::all).stream()
                .filter(scheme -> code == null || scheme.code().equalsIgnoreCase(code))
                .toList();
        if (schemes.isEmpty() && (code != null || fingerprint != null)) {
            out.accept(messages.get("closing.cli.noScheme"));
            return false;
        }
        if (schemes.size() > 1 && fingerprint != null) {
            out.accept(messages.get(
                    "closing.cli.whichScheme",
                    schemes.stream().map(Scheme::code).collect(Collectors.joining(", "))));
            return false;
        }
        int failed = 0;
        for (Scheme scheme : schemes) {
            out.accept(scheme.name() + " (" + scheme.code() + ")");
            if (!errands.run(OPERATOR, scheme, clock, () -> report(verifier.verify(fingerprint), out))) {
                failed++;
            }
        }
        out.accept(messages.get(failed == 0 ? "closing.cli.sound" : "closing.cli.unsound", schemes.size(), failed));
        return failed == 0;
    }

    private boolean report(Verification found, Consumer<String> out) {
        for (BooksComparison check : found.checks()) {
            out.accept(
                    check.isOk()
                            ? messages.get(
                                    "closing.cli.ok",
                                    Text.of(
                                            "closing.cli.figure",
                                            check.title(),
                                            check.left().value()))
                            : messages.get("closing.cli.wrong", check.problem()));
        }
        Verification.TypedFingerprint typed = found.typed();
        if (typed != null) {
            out.accept(messages.get(typed.matches() ? "closing.cli.ok" : "closing.cli.wrong", typed.text()));
        }
        return found.isOk();
    }
}
