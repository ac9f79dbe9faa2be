package org.tailrace.approvals;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.users.Users;

/** Two people for whatever could hide a theft. One asks; a manager or the committee, but never the same person, agrees. */
@ApplicationScoped
public class Approvals {
    private final Instance<ApprovalHandler<?>> handlers;
    private final Session session;
    private final Sql sql;
    private final Json json;
    private final Messages messages;
    private final AuditTrail audit;
    private final Users users;
    private final Caller caller;

    Approvals(
            Instance<ApprovalHandler<?>> handlers,
            Session session,
            Sql sql,
            Json json,
            Messages messages,
            AuditTrail audit,
            Users users,
            Caller caller) {
        this.handlers = handlers;
        this.session = session;
        this.sql = sql;
        this.json = json;
        this.messages = messages;
        this.audit = audit;
        this.users = users;
        this.caller = caller;
    }

    /** For features, once they have checked that the request could be carried out. Without four eyes it is, at once. */
    @Writes
    public Approval request(Proposal<?> proposal) {
        ApprovalEntity request = store(proposal);
        return caller.scheme().fourEyes() ? view(request) : carryOut(request);
    }

    /** For turning the rule itself off: a scheme with nobody to ask must not be stuck with it. */
    @Writes
    public Approval requestUnlessAlone(Proposal<?> proposal) {
        ApprovalEntity request = store(proposal);
        return hasSecondPerson() ? view(request) : carryOut(request);
    }

    /** Whether anybody could approve what the caller asks for. */
    @Reads({CLERK, ACCOUNTANT})
    public boolean hasSecondPerson() {
        return users.members().stream()
                .filter(member -> !member.username().equals(caller.actor().person()))
                .anyMatch(member ->
                        member.roles().contains(MANAGER) || member.roles().contains(COMMITTEE));
    }

    /** Approving again changes nothing. */
    @Writes(COMMITTEE)
    public Approval approve(long number) {
        ApprovalEntity request = find(number);
        if (request.status() == ApprovalStatus.APPROVED) {
            return view(request);
        }
        if (request.isFrom(caller.actor()) && caller.scheme().fourEyes()) {
            throw Refusal.forbidden("approvals.own");
        }
        return carryOut(request);
    }

    @Writes(COMMITTEE)
    public Approval reject(long number, @Valid Reason reason) {
        return end(find(number), ApprovalStatus.REJECTED, reason.reason());
    }

    @Writes({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT, COMMITTEE})
    public Approval withdraw(long number) {
        ApprovalEntity request = find(number);
        if (!request.isFrom(caller.actor())) {
            throw Refusal.forbidden("approvals.notOwn");
        }
        Approval ended = end(request, ApprovalStatus.WITHDRAWN, null);
        // A technician's sign-off may ask for an amount that they must not see.
        return caller.mayRead(CLERK, COLLECTOR, ACCOUNTANT) ? ended : ended.withoutSummary();
    }

    @Reads({CLERK, ACCOUNTANT})
    public Approval get(long number) {
        return view(find(number));
    }

    /** Newest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<Approval> all() {
        return session.createSelectionQuery("from ApprovalEntity order by number desc", ApprovalEntity.class).stream()
                .map(this::view)
                .toList();
    }

    /** Newest first. */
    @Reads({CLERK, ACCOUNTANT})
    public Slice<Approval> list(Set<ApprovalStatus> statuses, Cursor cursor) {
        List<Approval> fetched = session
                .createSelectionQuery(
                        "from ApprovalEntity where status in :statuses and number < :before order by number desc",
                        ApprovalEntity.class)
                .setParameterList("statuses", statuses)
                .setParameter("before", cursor.afterNumber(Long.MAX_VALUE))
                .setMaxResults(cursor.fetch())
                .stream()
                .map(this::view)
                .toList();
        return cursor.slice(fetched, Approval::number);
    }

    /** Oldest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<Approval> waiting() {
        return session
                .createSelectionQuery(
                        "from ApprovalEntity where status = WAITING order by number", ApprovalEntity.class)
                .stream()
                .map(this::view)
                .toList();
    }

    @Reads({CLERK, ACCOUNTANT})
    public Optional<Approval> waitingFor(String kind, String subject) {
        return waiting().stream()
                .filter(request ->
                        request.kind().equals(kind) && request.subject().equals(subject))
                .findFirst();
    }

    boolean mayApprove(Approval request) {
        return request.status() == ApprovalStatus.WAITING
                && caller.mayWrite(COMMITTEE)
                && !(request.isFrom(caller.actor()) && caller.scheme().fourEyes());
    }

    private ApprovalEntity store(Proposal<?> proposal) {
        if (waitingFor(proposal.kind(), proposal.subject()).isPresent()) {
            throw Refusal.conflict("approvals.alreadyAsked");
        }
        long number = sql.next("approval", "number");
        ApprovalEntity request = new ApprovalEntity(number, proposal, json, caller);
        session.persist(request);
        audit.record(subject(number), "approvals.audit.requested", proposal.summary(), proposal.reason());
        return request;
    }

    private Approval carryOut(ApprovalEntity request) {
        request.decide(ApprovalStatus.APPROVED, caller, null);
        Approval approval = view(request);
        audit.record(
                subject(approval.number()),
                approval.unchecked() ? "approvals.audit.unchecked" : "approvals.audit.approved",
                request.summary(json));
        handle(
                handlers.stream()
                        .filter(handler -> handler.kind().equals(approval.kind()))
                        .findFirst()
                        .orElseThrow(),
                request,
                approval);
        return approval;
    }

    private <T extends Record> void handle(ApprovalHandler<T> handler, ApprovalEntity request, Approval approval) {
        handler.carryOut(request.content(json, handler.contentType()), approval);
    }

    private Approval end(ApprovalEntity request, ApprovalStatus decision, @Nullable String remark) {
        if (request.status() != decision) {
            request.decide(decision, caller, remark);
            audit.record(
                    subject(view(request).number()),
                    remark == null || remark.isEmpty() ? "approvals.audit.ended" : "approvals.audit.endedBecause",
                    decision,
                    request.summary(json),
                    remark);
        }
        return view(request);
    }

    private ApprovalEntity find(long number) {
        return Optional.ofNullable(session.find(ApprovalEntity.class, number))
                .orElseThrow(() -> Refusal.notFound("approvals.unknown", String.valueOf(number)));
    }

    private Approval view(ApprovalEntity request) {
        return request.toApproval(json, messages);
    }

    private static String subject(long number) {
        return "approval:" + number;
    }
}
