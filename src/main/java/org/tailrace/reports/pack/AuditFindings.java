package org.tailrace.reports.pack;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.AUDITOR;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.MonthRanges;

/** What auditors found. A finding is never changed; a later one may correct it. */
@ApplicationScoped
public class AuditFindings {
    /** How much a finding matters. */
    public enum FindingWeight {
        REMARK,
        TO_MEND,
        SERIOUS
    }

    public record NewFinding(
            @Nullable UUID id,
            @NotNull Period from,
            @NotNull Period to,
            @NotNull FindingWeight weight,
            @NotBlank @Size(max = 1_000) String text) {}

    public record AuditFinding(
            long number,
            Period from,
            Period to,
            FindingWeight weight,
            String text,
            Instant recordedAt,
            String recordedBy) {}

    private final MonthRanges ranges;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    AuditFindings(MonthRanges ranges, Requests requests, AuditTrail audit, Sql sql, Caller caller) {
        this.ranges = ranges;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    /** A manager may do nearly everything, but not audit their own books. */
    static void requireAuditor(Caller caller) {
        if (!caller.has(AUDITOR)) {
            throw Refusal.forbidden("reports.audit.auditorOnly");
        }
    }

    @Writes(AUDITOR)
    public Recorded<AuditFinding> record(@NotNull @Valid NewFinding wanted) {
        requireAuditor(caller);
        return requests.once(wanted.id(), wanted, AuditFinding.class, () -> {
            MonthRange range = ranges.inBooks(wanted.from(), wanted.to());
            AuditFinding finding = new AuditFinding(
                    sql.next("audit_finding", "number"),
                    range.from(),
                    range.to(),
                    wanted.weight(),
                    wanted.text(),
                    caller.now(),
                    caller.name());
            sql.execute(
                    "insert into audit_finding (number, first_period, last_period, weight, finding, recorded_at, recorded_by) values (?, ?, ?, ?, ?, ?, ?)",
                    finding.number(),
                    finding.from(),
                    finding.to(),
                    finding.weight(),
                    finding.text(),
                    finding.recordedAt(),
                    finding.recordedBy());
            audit.record(
                    "finding:" + finding.number(),
                    "reports.audit.found",
                    range.words(),
                    finding.weight(),
                    finding.text());
            return finding;
        });
    }

    /** Those that concern any of the months, oldest first. */
    @Reads(ACCOUNTANT)
    public List<AuditFinding> about(MonthRange range) {
        return all().stream()
                .filter(finding ->
                        !finding.to().isBefore(range.from()) && !range.to().isBefore(finding.from()))
                .toList();
    }

    @Reads(ACCOUNTANT)
    public List<AuditFinding> all() {
        return sql.list(
                "select * from audit_finding order by number",
                row -> new AuditFinding(
                        row.number("number"),
                        caller.scheme().period(row.text("first_period")),
                        caller.scheme().period(row.text("last_period")),
                        row.choice("weight", FindingWeight.class),
                        row.text("finding"),
                        row.instant("recorded_at"),
                        row.text("recorded_by")));
    }
}
