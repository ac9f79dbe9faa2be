package org.tailrace.field.records;

import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.tailrace.field.phones.CallingPhone;
import org.tailrace.field.phones.Phone;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.attachments.Attachments;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Stores one record from a phone, entered or held. Call it from inside a transaction that writes. */
@Singleton
class Intake {
    /** A phone in the wrong hands must not be able to fill the disk, or the office's list. */
    private static final int MOST_HELD_WHEN_LOCKED = 2_000;

    record Sent(UUID id, CallingPhone from, Envelope envelope, PhoneClock clock) {}

    private final RecordBook book;
    private final Handlers handlers;
    private final Suspense suspense;
    private final ReceiptGaps gaps;
    private final Attachments attachments;
    private final Messages messages;
    private final Caller caller;

    Intake(
            RecordBook book,
            Handlers handlers,
            Suspense suspense,
            ReceiptGaps gaps,
            Attachments attachments,
            Messages messages,
            Caller caller) {
        this.book = book;
        this.handlers = handlers;
        this.suspense = suspense;
        this.gaps = gaps;
        this.attachments = attachments;
        this.messages = messages;
        this.caller = caller;
    }

    boolean has(UUID id) {
        return book.numberOf(id).isPresent();
    }

    /** The answer to a record that has come before. */
    Optional<SyncReply.Acknowledgement> earlier(Sent sent) {
        return book.numberOf(sent.id()).map(number -> {
            if (!book.holds(number, sent.envelope())) {
                return new SyncReply.Acknowledgement(sent.id(), null, null, messages.get("platform.request.differs"));
            }
            FieldRecord record = book.where("r.number = ?", number).get(0);
            return new SyncReply.Acknowledgement(sent.id(), record.state(), record.receipt(), record.cause());
        });
    }

    SyncReply.Acknowledgement enter(Sent sent) {
        Handlers.Understood<?> record =
                handlers.read(sent.envelope().kind(), sent.envelope().body());
        long number = book.nextNumber();
        RecordHandler.Making making = making(number, sent);
        Optional<Text> objection = distrust(sent).or(() -> record.objection(making));
        if (objection.isPresent()) {
            return hold(sent, objection.get());
        }
        RecordHandler.Entered entered = record.enter(making);
        book.addEntered(number, arrival(number, sent, record.gist()), entered);
        return new SyncReply.Acknowledgement(sent.id(), RecordState.ENTERED, entered.receipt(), null);
    }

    SyncReply.Acknowledgement hold(Sent sent, Text cause) {
        if (sent.from().isLocked() && book.heldFrom(sent.from().phone()) >= MOST_HELD_WHEN_LOCKED) {
            return new SyncReply.Acknowledgement(sent.id(), null, null, messages.get("field.sync.tooManyHeld"));
        }
        long number = book.nextNumber();
        Optional<Handlers.Understood<?>> record = understood(sent.envelope());
        Long suspenseEntry = record.filter(known -> distrust(sent).isEmpty())
                .map(Handlers.Understood::body)
                .flatMap(body -> body instanceof CashTaken cash
                        ? suspense.take(number, making(number, sent), cash.amount())
                        : Optional.empty())
                .orElse(null);
        RecordHandler.Gist gist = record.map(Handlers.Understood::gist)
                .orElseGet(() -> new RecordHandler.Gist(Text.of("field.record.notUnderstood"), null));
        book.addHeld(number, arrival(number, sent, gist), cause, suspenseEntry);
        return new SyncReply.Acknowledgement(sent.id(), RecordState.HELD, null, messages.get(cause));
    }

    /** Why nothing that this record says can be taken on the phone's word. */
    private Optional<Text> distrust(Sent sent) {
        Phone phone = sent.from().phone();
        if (phone.revoked() != null) {
            return Optional.of(Text.of("field.held.revoked", phone.title()));
        } else if (!sent.envelope().kind().isMadeBy(sent.from().roles())) {
            return Optional.of(Text.of("field.held.noRole", phone.person()));
        }
        Integer serial = sent.envelope().serialOn(phone);
        // The office may have taken the same payment at the desk in its place.
        if (serial != null && gaps.isExplained(phone, serial)) {
            return Optional.of(Text.of("field.held.givenUp", Phone.receiptNumber(phone.number(), serial)));
        }
        return sent.envelope().wasMadeOn(phone) ? Optional.empty() : Optional.of(Text.of("field.held.otherSetUp"));
    }

    private Optional<Handlers.Understood<?>> understood(Envelope envelope) {
        try {
            return Optional.of(handlers.read(envelope.kind(), envelope.body()));
        } catch (Refusal notUnderstood) {
            return Optional.empty();
        }
    }

    private RecordHandler.Making making(long number, Sent sent) {
        Phone phone = sent.from().phone();
        Integer serial = sent.envelope().serialOn(phone);
        Instant at = sent.clock().madeAt();
        return new RecordHandler.Making(
                number,
                at,
                LocalDate.ofInstant(at, caller.timeZone()),
                serial == null ? null : Phone.receiptNumber(phone.number(), serial),
                sent.envelope().photos());
    }

    private RecordBook.Arrival arrival(long number, Sent sent, RecordHandler.Gist gist) {
        List<Text> remarks = new ArrayList<>();
        if (sent.clock().isDoubtful()) {
            remarks.add(Text.of("field.remark.clock"));
        }
        for (byte[] photo : sent.envelope().photos().values()) {
            try {
                attachments.add(FieldRecord.subject(number), new ByteArrayInputStream(photo));
            } catch (Refusal unusable) {
                // A spoilt photo is no reason to hold a good reading.
                remarks.add(Text.of("field.remark.photo", unusable.text()));
            }
        }
        return new RecordBook.Arrival(
                sent.id(), sent.from().phone(), sent.envelope(), sent.clock().madeAt(), gist, remarks);
    }
}
