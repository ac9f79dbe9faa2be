package org.tailrace.maintenance.work;

import jakarta.inject.Singleton;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;

/** Carries out the committee's agreement to a work order's cost. */
@Singleton
class ApprovedWork implements ApprovalHandler<WorkCosts.Wanted> {
    private final SignOffs signOffs;

    ApprovedWork(SignOffs signOffs) {
        this.signOffs = signOffs;
    }

    @Override
    public String kind() {
        return WorkOrders.REQUEST;
    }

    @Override
    public Class<WorkCosts.Wanted> contentType() {
        return WorkCosts.Wanted.class;
    }

    @Override
    public void carryOut(WorkCosts.Wanted wanted, Approval approval) {
        signOffs.agree(wanted);
    }
}
