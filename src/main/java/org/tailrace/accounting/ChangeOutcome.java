package org.tailrace.accounting;

import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalStatus;

/** What became of a change that may need a second person. While it is not done, {@code approval} is waiting. */
public record ChangeOutcome(boolean done, @Nullable Approval approval) {
    public static final ChangeOutcome DONE = new ChangeOutcome(true, null);

    public static ChangeOutcome of(Approval approval) {
        return new ChangeOutcome(approval.status() == ApprovalStatus.APPROVED, approval);
    }

    /** A message key. */
    public String notice() {
        return done ? "approvals.outcome.done" : "approvals.outcome.waiting";
    }
}
