package org.tailrace.funds.writeoffs;

import jakarta.inject.Singleton;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;

@Singleton
class ApprovedWriteOffs implements ApprovalHandler<WriteOffs.Wanted> {
    private final WriteOffs writeOffs;

    ApprovedWriteOffs(WriteOffs writeOffs) {
        this.writeOffs = writeOffs;
    }

    @Override
    public String kind() {
        return WriteOffs.KIND;
    }

    @Override
    public Class<WriteOffs.Wanted> contentType() {
        return WriteOffs.Wanted.class;
    }

    @Override
    public void carryOut(WriteOffs.Wanted wanted, Approval approval) {
        writeOffs.carryOut(wanted, approval);
    }
}
