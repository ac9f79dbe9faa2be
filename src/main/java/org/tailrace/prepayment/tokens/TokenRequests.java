package org.tailrace.prepayment.tokens;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.customers.Customer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.Minted;
import org.tailrace.prepayment.TokenDigits;
import org.tailrace.prepayment.TokenKind;
import org.tailrace.prepayment.formats.TokenOrder;
import org.tailrace.prepayment.meters.KeyedMeter;
import org.tailrace.prepayment.meters.KeyedMeters;

/** Asks for free and management tokens. Nothing is shown, and no counter moves, until a second person agrees. */
@ApplicationScoped
public class TokenRequests {
    static final String KIND = "token";

    record Wanted(String meter, long customerId, TokenOrder order) {}

    /** Makes the token when it is approved, so that it is stamped then. */
    @Singleton
    static class Approved implements ApprovalHandler<Wanted> {
        private final KeyedMeters keyed;
        private final Issuer issuer;

        Approved(KeyedMeters keyed, Issuer issuer) {
            this.keyed = keyed;
            this.issuer = issuer;
        }

        @Override
        public String kind() {
            return KIND;
        }

        @Override
        public Class<Wanted> contentType() {
            return Wanted.class;
        }

        @Override
        public void carryOut(Wanted wanted, Approval approval) {
            KeyedMeter meter = keyed.get(wanted.meter());
            issuer.record(
                    meter,
                    issuer.holder(meter, wanted.customerId()),
                    wanted.order().kind(),
                    issuer.mint(meter, wanted.order()),
                    approval);
        }
    }

    private final KeyedMeters keyed;
    private final Issuer issuer;
    private final Approvals approvals;
    private final Requests requests;

    TokenRequests(KeyedMeters keyed, Issuer issuer, Approvals approvals, Requests requests) {
        this.keyed = keyed;
        this.issuer = issuer;
        this.approvals = approvals;
        this.requests = requests;
    }

    @Writes({CLERK, TECHNICIAN})
    public Recorded<TokenOutcome> ask(String serial, @Valid TokenRequest request) {
        return requests.once(request.id(), List.of(serial, request), TokenOutcome.class, () -> {
            KeyedMeter meter = keyed.get(serial);
            Customer holder = issuer.holder(meter);
            if (request.kind() == TokenKind.CARRIED_CREDIT) {
                throw Refusal.invalid("prepayment.request.wrongKind", request.kind())
                        .at("kind");
            }
            TokenOrder order = new TokenOrder(
                    request.kind(), request.kwh(), request.watts(), request.deviceCount(), plain(request.tokens()));
            Minted trial = issuer.mint(meter, order);
            // A test token has no key in it, and changes nothing in the meter.
            if (request.kind() == TokenKind.TEST) {
                return new TokenOutcome(null, issuer.record(meter, holder, request.kind(), trial, null));
            } else if (request.reason() == null || request.reason().isBlank()) {
                throw Refusal.invalid("platform.input.required").at("reason");
            }
            Text summary = Text.of(
                    "prepayment.request.summary",
                    Issuer.inWords(request.kind(), trial),
                    meter.serial(),
                    holder.name(),
                    holder.account());
            return issuer.outcome(approvals.request(new Proposal<>(
                    KIND,
                    meter.subject() + ":" + request.kind(),
                    summary,
                    request.reason(),
                    new Wanted(meter.serial(), holder.id(), order))));
        });
    }

    /** Requests of any kind for this meter's tokens that nobody has decided. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<Approval> waitingFor(String serial) {
        return approvals.waiting().stream()
                .filter(request -> request.subject().startsWith(MeterSpec.subject(serial) + ":"))
                .toList();
    }

    static List<String> plain(@Nullable List<String> typed) {
        return typed == null
                ? List.of()
                : typed.stream()
                        .map(token -> TokenDigits.plain("tokens", token))
                        .toList();
    }
}
