package org.tailrace.field.records;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.field.phones.PhoneKeys;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The office settles the records that were held: it enters each, or sets it aside with a reason. */
@ApplicationScoped
public class Resolutions {
    static final String REQUEST = "phone-cash-set-aside";

    /** The content of a request to set cash aside. */
    record Wanted(long record) {}

    private final FieldRecords records;
    private final RecordBook book;
    private final Handlers handlers;
    private final Suspense suspense;
    private final Approvals approvals;
    private final Requests requests;
    private final AuditTrail audit;
    private final Caller caller;

    Resolutions(
            FieldRecords records,
            RecordBook book,
            Handlers handlers,
            Suspense suspense,
            Approvals approvals,
            Requests requests,
            AuditTrail audit,
            Caller caller) {
        this.records = records;
        this.book = book;
        this.handlers = handlers;
        this.suspense = suspense;
        this.approvals = approvals;
        this.requests = requests;
        this.audit = audit;
        this.caller = caller;
    }

    /** It goes by the same rules as any entry, so it is refused again while its cause stands. */
    @Writes({CLERK, TECHNICIAN, ACCOUNTANT})
    public Recorded<FieldRecord> accept(long number, @Valid Acceptance acceptance) {
        return requests.once(acceptance.id(), List.of(number, acceptance), FieldRecord.class, () -> {
            FieldRecord record = settleable(number);
            RecordBook.Kept kept = book.kept(number);
            JsonNode body = new Envelope(kept.content()).body();
            if (acceptance.account() != null && record.kind() == RecordKind.CASH && body instanceof ObjectNode fields) {
                fields.put("account", acceptance.account().strip());
            }
            Handlers.Understood<?> understood = handlers.read(new Envelope(kept.content()).kind(), body);
            RecordHandler.Making making = making(record, acceptance.date());
            RecordHandler.Entered entered = asMaker(record, () -> understood.enter(making));
            if (kept.suspenseEntry() != null) {
                suspense.release(number, kept.suspenseEntry(), making.date());
            }
            book.markEntered(number, understood.gist().account(), entered);
            audit.record(
                    FieldRecord.subject(number),
                    "field.audit.accepted",
                    record.title(),
                    understood.gist().summary());
            return records.get(number);
        });
    }

    /** Setting cash aside could hide a theft, so it stays held until a second person agrees. */
    @Writes({CLERK, TECHNICIAN, ACCOUNTANT})
    public Recorded<FieldRecord> setAside(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of(number, reason), FieldRecord.class, () -> {
            FieldRecord record = settleable(number);
            if (record.inSuspense()) {
                throw Refusal.conflict("field.record.inSuspense");
            } else if (record.kind() == RecordKind.CASH) {
                approvals.request(new Proposal<>(
                        REQUEST,
                        FieldRecord.subject(number),
                        Text.of("field.record.askSetAside", record.summary(), record.person(), record.cause()),
                        reason.reason(),
                        new Wanted(number)));
            } else {
                putAside(number, caller.name(), reason.reason());
            }
            return records.get(number);
        });
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public boolean maySettle(FieldRecord record) {
        if (record.kind().isTechnical()) {
            return caller.mayWrite(CLERK, TECHNICIAN);
        }
        return record.kind() == RecordKind.CASH ? caller.mayWrite(CLERK, ACCOUNTANT) : caller.mayWrite(CLERK);
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public boolean awaitsApproval(long number) {
        return approvals.waitingFor(REQUEST, FieldRecord.subject(number)).isPresent();
    }

    void putAside(long number, String by, String reason) {
        FieldRecord record = held(number);
        book.markSetAside(number, by, reason);
        audit.record(FieldRecord.subject(number), "field.audit.setAside", record.title(), record.summary(), reason);
    }

    private FieldRecord settleable(long number) {
        if (!maySettle(records.get(number))) {
            throw Refusal.forbidden("platform.access.forbidden");
        }
        return held(number);
    }

    private FieldRecord held(long number) {
        FieldRecord record = records.get(number);
        if (record.state() != RecordState.HELD) {
            throw Refusal.conflict("field.record.settled", record.title());
        }
        return record;
    }

    private RecordHandler.Making making(FieldRecord record, @Nullable LocalDate corrected) {
        ZonedDateTime made = record.madeAt().atZone(caller.timeZone());
        LocalDate date = requireNonNullElse(corrected, made.toLocalDate());
        caller.requirePast("date", date);
        return new RecordHandler.Making(
                record.number(), made.with(date).toInstant(), date, record.provisional(), Map.of());
    }

    /** The cash is in the maker's pocket and the work was theirs, but the office's word stands in for their route and role. */
    private <T> T asMaker(FieldRecord record, Supplier<T> work) {
        Actor office = caller.actor();
        caller.identify(PhoneKeys.actor(record.person(), Set.of(CLERK, COLLECTOR, TECHNICIAN), caller.scheme()));
        try {
            return work.get();
        } finally {
            caller.identify(office);
        }
    }

    @Produces
    @Singleton
    ApprovalHandler<Wanted> onApproval() {
        return ApprovalHandler.of(
                REQUEST,
                Wanted.class,
                (wanted, approval) -> putAside(wanted.record(), approval.requestedBy(), approval.reason()));
    }
}
