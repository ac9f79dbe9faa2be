package org.tailrace.approvals;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

@Entity
@Table(name = "approval")
class ApprovalEntity {
    @Id
    private long number;

    private String kind;
    private String subject;
    private String summary;
    private String reason;
    private String content;

    @Enumerated(EnumType.STRING)
    private ApprovalStatus status;

    private String requestedBy;
    private String requester;
    private Instant requestedAt;
    private @Nullable String decidedBy;
    private @Nullable Instant decidedAt;
    private @Nullable String remark;
    private boolean isUnchecked;

    protected ApprovalEntity() {}

    ApprovalEntity(long number, Proposal<?> proposal, Json json, Caller caller) {
        this.number = number;
        kind = proposal.kind();
        subject = proposal.subject();
        summary = json.write(proposal.summary());
        reason = proposal.reason();
        content = json.write(proposal.content());
        status = ApprovalStatus.WAITING;
        requestedBy = caller.name();
        requester = caller.actor().person();
        requestedAt = caller.now();
    }

    void decide(ApprovalStatus decision, Caller caller, @Nullable String why) {
        if (status != ApprovalStatus.WAITING) {
            throw Refusal.conflict("approvals.decided", status, decidedBy);
        }
        status = decision;
        decidedBy = caller.name();
        decidedAt = caller.now();
        remark = why;
        isUnchecked = decision == ApprovalStatus.APPROVED && isFrom(caller.actor());
    }

    boolean isFrom(Actor actor) {
        return requester.equals(actor.person());
    }

    ApprovalStatus status() {
        return status;
    }

    Text summary(Json json) {
        return json.read(summary, Text.class);
    }

    <T> T content(Json json, Class<T> type) {
        return json.read(content, type);
    }

    Approval toApproval(Json json, Messages messages) {
        return new Approval(
                number,
                kind,
                subject,
                messages.get(summary(json)),
                reason,
                status,
                requestedBy,
                requester,
                requestedAt,
                decidedBy,
                decidedAt,
                remark,
                isUnchecked);
    }
}
