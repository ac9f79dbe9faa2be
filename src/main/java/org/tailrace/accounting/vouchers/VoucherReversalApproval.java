package org.tailrace.accounting.vouchers;

import jakarta.inject.Singleton;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;

@Singleton
class VoucherReversalApproval implements ApprovalHandler<VoucherReversals.Wanted> {
    private final VoucherReversals reversals;

    VoucherReversalApproval(VoucherReversals reversals) {
        this.reversals = reversals;
    }

    @Override
    public String kind() {
        return VoucherReversals.REQUEST;
    }

    @Override
    public Class<VoucherReversals.Wanted> contentType() {
        return VoucherReversals.Wanted.class;
    }

    @Override
    public void carryOut(VoucherReversals.Wanted wanted, Approval approval) {
        reversals.carryOut(wanted.voucher(), approval.reason(), approval.requestedBy());
    }
}
