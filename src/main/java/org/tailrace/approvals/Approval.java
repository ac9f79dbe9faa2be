package org.tailrace.approvals;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Actor;

/**
 * A request that needs a second person.
 *
 * @param requester the person behind {@code requestedBy}, which may be an API key
 * @param unchecked carried out by the person who asked, with no second
 */
public record Approval(
        long number,
        String kind,
        String subject,
        String summary,
        String reason,
        ApprovalStatus status,
        String requestedBy,
        String requester,
        Instant requestedAt,
        @Nullable String decidedBy,
        @Nullable Instant decidedAt,
        @Nullable String remark,
        boolean unchecked) {

    /** Who asked, with the person behind a key. */
    public String asker() {
        return requestedBy.equals(requester) ? requester : requestedBy + " (" + requester + ")";
    }

    Approval withoutSummary() {
        return new Approval(
                number,
                kind,
                subject,
                "",
                reason,
                status,
                requestedBy,
                requester,
                requestedAt,
                decidedBy,
                decidedAt,
                remark,
                unchecked);
    }

    boolean isFrom(Actor actor) {
        return requester.equals(actor.person());
    }

    /** The message key that tells the requester what became of it. */
    public String outcome() {
        return status == ApprovalStatus.WAITING ? "approvals.outcome.waiting" : "approvals.outcome.done";
    }
}
