package org.tailrace.approvals;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A request that needs a second person. {@code unchecked} means that the scheme had turned that off. */
public record Approval(
        long number,
        String kind,
        String subject,
        String summary,
        String reason,
        ApprovalStatus status,
        String requestedBy,
        Instant requestedAt,
        @Nullable String decidedBy,
        @Nullable Instant decidedAt,
        @Nullable String remark,
        boolean unchecked) {

    /** The message key that tells the requester what became of it. */
    public String outcome() {
        return status == ApprovalStatus.WAITING ? "approvals.outcome.waiting" : "approvals.outcome.done";
    }
}
