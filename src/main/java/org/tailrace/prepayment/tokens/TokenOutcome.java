package org.tailrace.prepayment.tokens;

import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.prepayment.TokenIssue;

/** A request, and its tokens once it is approved. A test token has no approval. */
public record TokenOutcome(
        @Nullable Approval approval, @Nullable TokenIssue issue) {}
