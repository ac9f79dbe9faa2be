package org.tailrace.field.records;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.tailrace.field.phones.CallingPhone;
import org.tailrace.field.phones.Phones;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.text.Violations;

/** Takes in a phone's records, each in a transaction of its own. One that cannot be entered is held for the office. */
@Singleton
public class Sync {
    private static final Logger LOG = Logger.getLogger(Sync.class);

    private final Intake intake;
    private final Phones phones;
    private final AuditTrail audit;
    private final Transactions transactions;
    private final Validator validator;
    private final Messages messages;
    private final Caller caller;

    Sync(
            Intake intake,
            Phones phones,
            AuditTrail audit,
            Transactions transactions,
            Validator validator,
            Messages messages,
            Caller caller) {
        this.intake = intake;
        this.phones = phones;
        this.audit = audit;
        this.transactions = transactions;
        this.validator = validator;
        this.messages = messages;
        this.caller = caller;
    }

    /** The phone has been admitted by its key. */
    public SyncReply receive(CallingPhone from, SyncBatch batch) {
        Violations.check(validator, batch);
        long officeTime = caller.now().toEpochMilli();
        PhoneClock.Meeting now = new PhoneClock.Meeting(officeTime, requireNonNullElse(batch.phoneTime(), officeTime));
        List<Envelope> envelopes = batch.records().stream().map(Envelope::new).toList();
        int lastReceipt = envelopes.stream()
                .map(envelope -> requireNonNullElse(envelope.serialOn(from.phone()), 0))
                .reduce(requireNonNullElse(batch.lastReceipt(), 0), Math::max);
        boolean sendAgain = transactions.write(caller.scheme(), () -> {
            // Every record would be dated by the wrong clock, so they are safer where they are.
            audit.clockWarning().ifPresent(warning -> {
                throw new Refusal(Refusal.Kind.CONFLICT, warning, List.of());
            });
            phones.heardFrom(from.phone().number(), lastReceipt);
            return batch.lastAcknowledged() != null && !intake.has(batch.lastAcknowledged());
        });
        List<SyncReply.Acknowledgement> answers = new ArrayList<>();
        for (Envelope envelope : envelopes) {
            answers.add(envelope.id()
                    .map(id -> receive(new Intake.Sent(id, from, envelope, envelope.clock(from.phone(), now))))
                    .orElseGet(() -> new SyncReply.Acknowledgement(null, null, null, messages.get("field.sync.noId"))));
        }
        return new SyncReply(caller.now().toEpochMilli(), from.isLocked(), sendAgain, answers);
    }

    private SyncReply.Acknowledgement receive(Intake.Sent sent) {
        try {
            return once(sent, () -> intake.enter(sent));
        } catch (RuntimeException refused) {
            Text cause = causeOf(refused, sent);
            try {
                return once(sent, () -> intake.hold(sent, cause));
            } catch (RuntimeException unstored) {
                return new SyncReply.Acknowledgement(sent.id(), null, null, messages.get(causeOf(unstored, sent)));
            }
        }
    }

    /** The scheme's write lock makes simultaneous copies take turns. */
    private SyncReply.Acknowledgement once(Intake.Sent sent, Supplier<SyncReply.Acknowledgement> work) {
        return transactions.write(caller.scheme(), () -> intake.earlier(sent).orElseGet(work));
    }

    private static Text causeOf(RuntimeException failure, Intake.Sent sent) {
        if (failure instanceof Refusal refusal) {
            return refusal.faults().stream()
                    .findFirst()
                    .map(fault -> fault.text().key().startsWith("platform.")
                            ? Text.of("field.held.atField", fault.field(), fault.text())
                            : fault.text())
                    .orElse(refusal.text());
        }
        LOG.errorf(
                failure,
                "Record %s of phone %d failed",
                sent.id(),
                sent.from().phone().number());
        return Text.of("field.held.failed");
    }
}
