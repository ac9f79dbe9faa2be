package org.tailrace.reports.pack;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.closing.CloseRegister;
import org.tailrace.closing.MonthClose;
import org.tailrace.closing.verification.Verification;
import org.tailrace.closing.verification.Verifier;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportPart;
import org.tailrace.reports.model.ReportSheet;
import org.tailrace.reports.operations.OperationsReport;

/** Puts the audit pack together, from one snapshot. */
@ApplicationScoped
public class AuditPack {
    /** {@code fingerprint} is that of the last month, if it is closed. */
    record Assembled(ReportSheet sheet, @Nullable String fingerprint) {}

    private final PackStatements statements;
    private final PackReconciliations reconciliations;
    private final ApprovalLookouts approvals;
    private final List<PackLists> lookouts;
    private final ReceiptSample sample;
    private final OperationsReport operations;
    private final AuditFindings findings;
    private final Verifier verifier;
    private final CloseRegister closes;
    private final Caller caller;

    AuditPack(
            PackStatements statements,
            PackReconciliations reconciliations,
            ApprovalLookouts approvals,
            @All List<PackLists> lookouts,
            ReceiptSample sample,
            OperationsReport operations,
            AuditFindings findings,
            Verifier verifier,
            CloseRegister closes,
            Caller caller) {
        this.statements = statements;
        this.reconciliations = reconciliations;
        this.approvals = approvals;
        this.lookouts = lookouts;
        this.sample = sample;
        this.operations = operations;
        this.findings = findings;
        this.verifier = verifier;
        this.closes = closes;
        this.caller = caller;
    }

    @Reads(ACCOUNTANT)
    public ReportSheet unsigned(MonthRange range) {
        return assemble(range, null).sheet();
    }

    @Reads(ACCOUNTANT)
    Assembled assemble(MonthRange range, @Nullable SignOff signOff) {
        MonthClose close = closes.of(range.to()).orElse(null);
        PackScope scope = new PackScope(
                range,
                close,
                range.firstDay().atStartOfDay(caller.timeZone()).toInstant(),
                close == null ? caller.now() : close.closedAt());
        Verification verification = verifier.verify(null);
        List<ReportPart> lists = lookouts.stream()
                .sorted(Comparator.comparingInt(PackLists::order))
                .flatMap(lookout -> lookout.lists(scope).stream())
                .toList();
        List<ReportPart> parts = new ArrayList<>(
                List.of(verdict(scope, verification, signOff), findings(range), months(range), glance(lists)));
        parts.addAll(statements.parts(range));
        parts.addAll(reconciliations.parts(range, verification));
        lists.get(0).onNewPage();
        parts.addAll(lists);
        parts.add(sample.part(scope));
        parts.add(ReportPart.titled("reports.ReportKind.operations")
                .note("operations.about")
                .onNewPage());
        parts.addAll(operations.parts(range));
        return new Assembled(
                ReportSheet.of("audit-pack", Text.of("reports.ReportKind.audit_pack"), range, caller.scheme(), parts),
                close == null ? null : close.fingerprint());
    }

    private ReportPart verdict(PackScope scope, Verification verification, @Nullable SignOff signOff) {
        ReportPart part = new ReportPart(null);
        if (signOff == null) {
            part.note("reports.pack.unsigned", caller.name(), caller.now());
        } else {
            part.warning("reports.pack.signed", caller.name(), caller.now(), signOff.opinion());
            if (signOff.remark() != null) {
                part.note("reports.pack.signedRemark", signOff.remark());
            }
        }
        if (scope.close() == null) {
            part.warning("reports.pack.open", scope.range().to());
        }
        if (verification.isOk()) {
            part.note("reports.pack.allAgree", verification.checks().size());
        }
        verification.problems().forEach(problem -> part.warning("reports.pack.problem", problem));
        approvals.state(scope, part);
        return part;
    }

    private ReportPart findings(MonthRange range) {
        ReportPart part = ReportPart.titled("reports.audit.findings")
                .textColumn("reports.audit.weight", 2.2f)
                .textColumn("reports.audit.finding", 9)
                .textColumn("platform.who", 2.6f)
                .textColumn("platform.date", 2.2f);
        findings.about(range)
                .forEach(finding -> part.row(
                        finding.weight(),
                        finding.text(),
                        finding.recordedBy(),
                        LocalDate.ofInstant(finding.recordedAt(), caller.timeZone())));
        return part.noteIfEmpty("reports.audit.noFindings");
    }

    private ReportPart months(MonthRange range) {
        ReportPart part = ReportPart.titled("reports.pack.months")
                .textColumn("platform.month", 2.6f)
                .textColumn("reports.pack.fingerprint", 4.8f)
                .textColumn("reports.pack.history", 8.6f);
        List<MonthClose> all = closes.all();
        for (Period month : range.months(caller.calendar())) {
            List<MonthClose> own =
                    all.stream().filter(close -> close.period().equals(month)).toList();
            for (MonthClose close : own) {
                Text closed = Text.of(
                        "reports.pack.closedBy",
                        close.closedBy(),
                        close.closedAt(),
                        String.join(" ", close.warnings()));
                MonthClose.Reopening reopening = close.reopening();
                part.row(
                        ReportCell.linked(month, "closing/" + month.name()),
                        close.fingerprint(),
                        reopening == null
                                ? closed
                                : Text.of(
                                        "reports.pack.reopened",
                                        reopening.reopenedAt(),
                                        reopening.requestedBy(),
                                        reopening.reason(),
                                        closed));
            }
            if (own.stream().noneMatch(MonthClose::stands)) {
                part.row(month, null, Text.of("reports.pack.notClosed"));
            }
        }
        return part;
    }

    private static ReportPart glance(List<ReportPart> lists) {
        ReportPart part = ReportPart.titled("reports.pack.glance")
                .textColumn("platform.what", 10)
                .figureColumns("reports.pack.rows");
        lists.forEach(list -> part.row(list.title(), list.rows().size()));
        return part;
    }
}
