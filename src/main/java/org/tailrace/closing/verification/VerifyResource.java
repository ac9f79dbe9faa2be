package org.tailrace.closing.verification;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Books")
class VerifyResource {
    record VerifyReply(
            boolean ok,
            List<String> problems,
            List<CheckReply> checks,
            @Nullable FingerprintReply fingerprint) {}

    record CheckReply(
            String title,
            boolean ok,
            FigureReply left,
            FigureReply right,
            @Nullable String problem) {}

    record FigureReply(String label, BigDecimal value) {}

    record FingerprintReply(boolean matches, @Nullable Period period, boolean reopened, String message) {}

    private final Verifier verifier;
    private final Messages messages;

    VerifyResource(Verifier verifier, Messages messages) {
        this.verifier = verifier;
        this.messages = messages;
    }

    @GET
    @Path("verify")
    @Operation(
            summary =
                    "Check the hash chains, the reconciliations and the fingerprints, and one from a printed notice if given")
    public VerifyReply verify(@RestQuery @Nullable String fingerprint) {
        Verification found = verifier.verify(fingerprint);
        Verification.TypedFingerprint typed = found.typed();
        return new VerifyReply(
                found.isOk(),
                found.problems().stream().map(messages::get).toList(),
                found.checks().stream().map(this::reply).toList(),
                typed == null
                        ? null
                        : new FingerprintReply(
                                typed.matches(), typed.period(), typed.reopened(), messages.get(typed.text())));
    }

    private CheckReply reply(BooksComparison check) {
        return new CheckReply(
                messages.get(check.title()),
                check.isOk(),
                reply(check.left()),
                reply(check.right()),
                check.isOk() ? null : messages.show(check.problem()));
    }

    private FigureReply reply(BooksComparison.Figure figure) {
        return new FigureReply(messages.get(figure.label()), figure.value());
    }
}
