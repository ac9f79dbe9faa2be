package org.tailrace.billing.corrections;

import jakarta.inject.Singleton;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;

/** Issues a credit note once it is approved. */
@Singleton
class CreditNoteApproval implements ApprovalHandler<NewCreditNote> {
    static final String KIND = "credit-note";

    private final CreditNotes creditNotes;

    CreditNoteApproval(CreditNotes creditNotes) {
        this.creditNotes = creditNotes;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Class<NewCreditNote> contentType() {
        return NewCreditNote.class;
    }

    @Override
    public void carryOut(NewCreditNote note, Approval approval) {
        creditNotes.issue(note, approval);
    }
}
