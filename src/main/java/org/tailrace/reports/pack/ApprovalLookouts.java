package org.tailrace.reports.pack;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalStatus;
import org.tailrace.approvals.Approvals;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.audit.AuditEvent;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportPart;

/** What was approved, by a second person or by none, and when the scheme did without. */
@Singleton
class ApprovalLookouts implements PackLists {
    private static final String ON = "schemes.audit.fourEyesOn";
    private static final String OFF = "schemes.audit.fourEyesOff";

    private final Approvals approvals;
    private final AuditTrail audit;
    private final Caller caller;

    ApprovalLookouts(Approvals approvals, AuditTrail audit, Caller caller) {
        this.approvals = approvals;
        this.audit = audit;
        this.caller = caller;
    }

    @Override
    public int order() {
        return 20;
    }

    @Override
    public List<ReportPart> lists(PackScope scope) {
        ReportPart alone = table(
                ReportPart.titled("reports.pack.selfApprovals").note("reports.pack.approvalsNote", scope.until()));
        ReportPart checked = table(ReportPart.titled("reports.pack.approvals"));
        approvals.all().stream()
                .filter(request -> request.status() == ApprovalStatus.APPROVED && scope.covers(request.decidedAt()))
                .sorted(Comparator.comparingLong(Approval::number))
                .forEach(request -> (request.unchecked() ? alone : checked)
                        .row(
                                LocalDate.ofInstant(requireNonNull(request.decidedAt()), caller.timeZone()),
                                ReportCell.linked(request.summary(), "approvals/" + request.number()),
                                request.reason(),
                                request.asker(),
                                request.unchecked() ? Text.of("reports.pack.nobody") : request.decidedBy()));
        return List.of(alone.noteIfEmpty("reports.pack.none"), checked.noteIfEmpty("reports.pack.none"));
    }

    /** Says plainly whether two-person approval was ever off. */
    void state(PackScope scope, ReportPart part) {
        List<AuditEvent> switches = audit.about("scheme").stream()
                .filter(event -> Set.of(ON, OFF).contains(event.what().key()))
                .sorted(Comparator.comparingLong(AuditEvent::number))
                .toList();
        boolean offAtFirst = switches.isEmpty()
                ? !caller.scheme().fourEyes()
                : switches.get(0).what().key().equals(ON);
        Instant offSince = offAtFirst ? scope.since() : null;
        List<Text> spells = new ArrayList<>();
        for (AuditEvent event : switches) {
            Instant time = event.recordedAt();
            if (time.isAfter(scope.until())) {
                break;
            }
            if (offSince != null && scope.covers(time)) {
                spells.add(Text.of("reports.pack.offBetween", offSince, time));
            }
            offSince = event.what().key().equals(OFF) ? Collections.max(List.of(time, scope.since())) : null;
        }
        if (offSince != null) {
            spells.add(
                    offSince.equals(scope.since())
                            ? Text.of("reports.pack.offAlways")
                            : Text.of("reports.pack.offFrom", offSince));
        }
        spells.forEach(spell -> part.remark(spell, true));
        if (spells.isEmpty()) {
            part.note("reports.pack.onAlways");
        }
    }

    private static ReportPart table(ReportPart part) {
        return part.textColumn("platform.date", 2.2f)
                .textColumn("platform.what", 5.5f)
                .textColumn("platform.reason", 3.5f)
                .textColumn("reports.pack.askedBy", 2.6f)
                .textColumn("reports.pack.approvedBy", 2.6f);
    }
}
