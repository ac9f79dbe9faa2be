package org.tailrace.accounting.cash;

import jakarta.inject.Singleton;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;

@Singleton
class CountReversalApproval implements ApprovalHandler<CountReversals.Wanted> {
    private final CountReversals reversals;

    CountReversalApproval(CountReversals reversals) {
        this.reversals = reversals;
    }

    @Override
    public String kind() {
        return CountReversals.REQUEST;
    }

    @Override
    public Class<CountReversals.Wanted> contentType() {
        return CountReversals.Wanted.class;
    }

    @Override
    public void carryOut(CountReversals.Wanted wanted, Approval approval) {
        reversals.carryOut(wanted.count(), approval);
    }
}
