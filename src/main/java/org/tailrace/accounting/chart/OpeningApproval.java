package org.tailrace.accounting.chart;

import jakarta.inject.Singleton;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;

@Singleton
class OpeningApproval implements ApprovalHandler<OpeningBalances.NewOpening> {
    private final OpeningBalances opening;

    OpeningApproval(OpeningBalances opening) {
        this.opening = opening;
    }

    @Override
    public String kind() {
        return OpeningBalances.KIND;
    }

    @Override
    public Class<OpeningBalances.NewOpening> contentType() {
        return OpeningBalances.NewOpening.class;
    }

    @Override
    public void carryOut(OpeningBalances.NewOpening wanted, Approval approval) {
        opening.post(wanted);
    }
}
