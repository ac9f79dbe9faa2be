package org.tailrace.prepayment.tokens;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Optional;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.calc.sts.KeyChange;
import org.tailrace.calc.sts.KeyDetails;
import org.tailrace.calc.sts.MeterNumber;
import org.tailrace.calc.sts.Tid;
import org.tailrace.calc.sts.TokenCipher;
import org.tailrace.customers.Customer;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.Minted;
import org.tailrace.prepayment.TokenKind;
import org.tailrace.prepayment.formats.MeterSecret;
import org.tailrace.prepayment.formats.MeterSetup;
import org.tailrace.prepayment.formats.StsMaker;
import org.tailrace.prepayment.keys.Vault;
import org.tailrace.prepayment.meters.KeyedMeter;
import org.tailrace.prepayment.meters.KeyedMeters;
import org.tailrace.prepayment.meters.PrepaidMeter;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.meters.SetupReader;

/** Changes an STS meter's key. Sales use the new key at once; the old one is kept until the meter is known to have changed. */
@ApplicationScoped
public class KeyChanges {
    static final String KIND = "key-change";

    /** The new key waits in the vault, and the request only names it. */
    record Wanted(
            String meter, long customerId, long fromKeyId, MeterSetup.Sts to, long secretId, boolean threeTokens) {}

    private final KeyedMeters keyed;
    private final PrepaidMeters view;
    private final Issuer issuer;
    private final Vault vault;
    private final Approvals approvals;
    private final Requests requests;
    private final AuditTrail audit;
    private final Caller caller;

    KeyChanges(
            KeyedMeters keyed,
            PrepaidMeters view,
            Issuer issuer,
            Vault vault,
            Approvals approvals,
            Requests requests,
            AuditTrail audit,
            Caller caller) {
        this.keyed = keyed;
        this.view = view;
        this.issuer = issuer;
        this.vault = vault;
        this.approvals = approvals;
        this.requests = requests;
        this.audit = audit;
        this.caller = caller;
    }

    @Writes(TECHNICIAN)
    public Recorded<TokenOutcome> ask(String serial, @Valid NewKeyChange change) {
        return requests.once(change.id(), List.of(serial, change.withKeys(vault::standIn)), TokenOutcome.class, () -> {
            KeyedMeter meter = keyed.get(serial);
            Customer holder = issuer.holder(meter);
            MeterSetup.Sts from = sts(meter);
            KeyDetails details = change.over(from.details());
            MeterSecret old = keyed.secret(meter);
            boolean sameGroup = details.sgc() == from.details().sgc()
                    && details.krn() == from.details().krn();
            MeterSecret secret = SetupReader.stsSecret(
                    new MeterNumber(meter.serial()),
                    details,
                    change.decoderKey(),
                    change.vendingKey(),
                    () -> sameGroup
                            ? old.vendingKey().or(() -> keyed.vendingKeyOf(details))
                            : keyed.vendingKeyOf(details).or(old::vendingKey));
            if (details.equals(from.details()) && secret.hasKeyOf(old)) {
                throw Refusal.invalid("prepayment.keyChange.same");
            }
            MeterSetup.Sts to = new MeterSetup.Sts(details, change.decoderKey() == null, from.sampleTables());
            Wanted wanted = new Wanted(
                    meter.serial(),
                    holder.id(),
                    meter.keyId(),
                    to,
                    vault.keep(secret.pack()).id(),
                    change.threeTokens());
            tokens(meter, wanted);
            Text summary = Text.of(
                    "prepayment.keyChange.summary",
                    meter.serial(),
                    holder.name(),
                    holder.account(),
                    MeterSetup.of(to).inWords());
            return issuer.outcome(approvals.request(
                    new Proposal<>(KIND, meter.subject() + ":" + KIND, summary, change.reason(), wanted)));
        });
    }

    /** The meter has taken the tokens. Confirming again changes nothing. */
    @Writes({CLERK, TECHNICIAN})
    public PrepaidMeter confirm(String serial) {
        KeyedMeter meter = keyed.get(serial);
        if (meter.formerKeyId() != null) {
            keyed.settleOn(meter, meter.keyId());
            audit.record(meter.subject(), "prepayment.audit.keyConfirmed", meter.serial());
        }
        return view.get(serial);
    }

    /** The meter would not take them, and still has its old key. */
    @Writes(TECHNICIAN)
    public PrepaidMeter undo(String serial) {
        KeyedMeter meter = keyed.get(serial);
        if (meter.formerKeyId() == null) {
            throw Refusal.conflict("prepayment.keyChange.none");
        }
        keyed.settleOn(meter, meter.formerKeyId());
        audit.record(meter.subject(), "prepayment.audit.keyUndone", meter.serial());
        return view.get(serial);
    }

    void carryOut(Wanted wanted, Approval approval) {
        KeyedMeter meter = keyed.get(wanted.meter());
        if (meter.keyId() != wanted.fromKeyId()) {
            throw Refusal.conflict("prepayment.keyChange.stale");
        }
        List<String> tokens = tokens(meter, wanted);
        issuer.record(
                meter,
                issuer.holder(meter, wanted.customerId()),
                TokenKind.KEY_CHANGE,
                Minted.of(tokens, null),
                approval);
        boolean isRollover =
                wanted.to().details().baseYear() != sts(meter).details().baseYear();
        keyed.putKey(
                meter.serial(),
                MeterSetup.of(wanted.to()),
                vault.get(wanted.secretId()),
                isRollover ? null : meter.counter(),
                tokens);
    }

    private List<String> tokens(KeyedMeter meter, Wanted wanted) {
        if (meter.formerKeyId() != null) {
            throw Refusal.conflict("prepayment.keyChange.unconfirmed");
        }
        MeterSetup.Sts from = sts(meter);
        MeterSecret old = keyed.secret(meter);
        MeterSecret next = MeterSecret.unpack(vault.open(vault.get(wanted.secretId())));
        TokenCipher cipher = keyed.cipher(from, old);
        return StsMaker.explained(() -> {
            KeyChange change =
                    KeyChange.between(from.details(), old.key(), wanted.to().details(), next.key());
            // A key that could stamp no token now is refused.
            Tid.next(caller.now(), wanted.to().details(), null);
            return change.tokens(wanted.threeTokens()).stream()
                    .map(token -> token.digits(cipher))
                    .toList();
        });
    }

    private static MeterSetup.Sts sts(KeyedMeter meter) {
        return Optional.ofNullable(meter.setup().sts())
                .orElseThrow(() -> Refusal.invalid("prepayment.request.wrongKind", TokenKind.KEY_CHANGE));
    }

    @Produces
    @Singleton
    ApprovalHandler<Wanted> onApproval() {
        return ApprovalHandler.of(KIND, Wanted.class, this::carryOut);
    }
}
