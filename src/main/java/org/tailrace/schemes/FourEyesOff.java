package org.tailrace.schemes;

import jakarta.inject.Singleton;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;

/** Turns the two-person rule off, once that is approved. */
@Singleton
class FourEyesOff implements ApprovalHandler<FourEyesChange> {
    static final String KIND = "four-eyes";

    private final Sql sql;
    private final AuditTrail audit;
    private final Caller caller;

    FourEyesOff(Sql sql, AuditTrail audit, Caller caller) {
        this.sql = sql;
        this.audit = audit;
        this.caller = caller;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Class<FourEyesChange> contentType() {
        return FourEyesChange.class;
    }

    @Override
    public void carryOut(FourEyesChange change, Approval approval) {
        sql.execute(
                "update scheme set four_eyes = false where id = ?",
                caller.scheme().id());
        audit.record("scheme", "schemes.audit.fourEyesOff");
    }
}
