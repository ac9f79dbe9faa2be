package org.tailrace.field.records;

import jakarta.inject.Singleton;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;

@Singleton
class SetAsideApproval implements ApprovalHandler<Resolutions.Wanted> {
    private final Resolutions resolutions;

    SetAsideApproval(Resolutions resolutions) {
        this.resolutions = resolutions;
    }

    @Override
    public String kind() {
        return Resolutions.REQUEST;
    }

    @Override
    public Class<Resolutions.Wanted> contentType() {
        return Resolutions.Wanted.class;
    }

    @Override
    public void carryOut(Resolutions.Wanted wanted, Approval approval) {
        resolutions.putAside(wanted.record(), approval.requestedBy(), approval.reason());
    }
}
