package org.tailrace.schemes;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Changes the caller's scheme. Its currency, decimals, time zone and first month never change: the books rest on them. */
@ApplicationScoped
public class SchemeSettings {
    private static final String SUBJECT = "scheme";

    private final Sql sql;
    private final SchemeDirectory directory;
    private final Approvals approvals;
    private final Requests requests;
    private final AuditTrail audit;
    private final Caller caller;

    SchemeSettings(
            Sql sql,
            SchemeDirectory directory,
            Approvals approvals,
            Requests requests,
            AuditTrail audit,
            Caller caller) {
        this.sql = sql;
        this.directory = directory;
        this.approvals = approvals;
        this.requests = requests;
        this.audit = audit;
        this.caller = caller;
    }

    @Writes
    public SchemeDetails change(@Valid SchemeChange change) {
        Scheme before = stored();
        BigDecimal coin = change.smallestCoin();
        sql.execute(
                """
                update scheme set name = ?, address = nullif(?, ''), phone = nullif(?, ''), date_order = ?, smallest_coin = ?
                where id = ?""",
                change.name(),
                change.address(),
                change.phone(),
                requireNonNullElse(change.dateOrder(), before.dateOrder()),
                coin == null ? before.rounding().smallestCoin() : before.money("smallestCoin", coin),
                before.id());
        Scheme after = stored();
        record("schemes.name", before.name(), after.name());
        record("schemes.address", before.address(), after.address());
        record("schemes.phone", before.phone(), after.phone());
        record("schemes.dateOrder", before.dateOrder(), after.dateOrder());
        record(
                "schemes.smallestCoin",
                before.rounding().smallestCoin(),
                after.rounding().smallestCoin());
        return SchemeDetails.of(after);
    }

    /** On takes effect at once. Off needs a second person, if the scheme has one. */
    @Writes
    public Recorded<FourEyesOutcome> setFourEyes(@Valid FourEyesChange change) {
        return requests.once(change.id(), change, FourEyesOutcome.class, () -> {
            if (change.fourEyes() == stored().fourEyes()) {
                return new FourEyesOutcome(change.fourEyes(), null);
            }
            return change.fourEyes() ? turnOn() : askToTurnOff(change);
        });
    }

    @Reads
    public Optional<Approval> waitingToTurnOff() {
        return approvals.waitingFor(FourEyesOff.KIND, SUBJECT);
    }

    private FourEyesOutcome turnOn() {
        sql.execute(
                "update scheme set four_eyes = true where id = ?",
                caller.scheme().id());
        audit.record(SUBJECT, "schemes.audit.fourEyesOn");
        return new FourEyesOutcome(true, null);
    }

    private FourEyesOutcome askToTurnOff(FourEyesChange change) {
        String reason = change.reason();
        if (reason == null || reason.isBlank()) {
            throw Refusal.invalid("platform.input.required").at("reason");
        }
        Approval approval = approvals.requestUnlessAlone(
                new Proposal<>(FourEyesOff.KIND, SUBJECT, Text.of("schemes.fourEyes.summary"), reason, change));
        return new FourEyesOutcome(stored().fourEyes(), approval);
    }

    private void record(String label, @Nullable Object before, @Nullable Object after) {
        if (!Objects.equals(before, after)) {
            audit.record(SUBJECT, "schemes.audit.changed", Text.of(label), before, after);
        }
    }

    /** The caller's copy was read before this write had its turn. */
    private Scheme stored() {
        return directory.find(caller.scheme().code()).orElseThrow();
    }
}
