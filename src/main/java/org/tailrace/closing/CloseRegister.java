package org.tailrace.closing;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tailrace.approvals.Approval;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.ClosedPeriods;
import org.tailrace.ledger.JournalProofs;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.audit.ChainCheck;
import org.tailrace.platform.audit.ChainEnd;
import org.tailrace.platform.audit.ChainLink;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;

/** The record of closes and reopenings, and the fingerprints that they come to. */
@ApplicationScoped
public class CloseRegister {
    private final ClosedPeriods periods;
    private final JournalProofs journal;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    CloseRegister(ClosedPeriods periods, JournalProofs journal, AuditTrail audit, Sql sql, Caller caller) {
        this.periods = periods;
        this.journal = journal;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    /** In the order made, with those that were reopened. */
    @Reads({CLERK, ACCOUNTANT})
    public List<MonthClose> all() {
        return sql.list(
                "select * from month_close left join month_reopening using (scheme_id, number) order by number",
                this::close);
    }

    /** The close that stands for a month. Empty while the month is open. */
    @Reads({CLERK, ACCOUNTANT})
    public Optional<MonthClose> of(Period period) {
        return all().stream()
                .filter(close -> close.stands() && close.period().equals(period))
                .findFirst();
    }

    /**
     * Each close's fingerprint by its number, from the records alone: no stored hash or fingerprint goes into it.
     *
     * @param entries the journal's chain, worked out again with every close's last entry marked; likewise {@code events}
     */
    @Reads(ACCOUNTANT)
    public Map<Long, Fingerprint> recompute(ChainCheck entries, ChainCheck events) {
        Map<Long, Fingerprint> fingerprints = new HashMap<>();
        Map<Period, String> latest = new HashMap<>();
        for (MonthClose close : all()) {
            Fingerprint fingerprint = fingerprint(
                    close,
                    latest.getOrDefault(caller.calendar().previous(close.period()), ""),
                    entries.hashAt(close.lastEntry()).orElse(""),
                    events.hashAt(close.lastEvent()).orElse(""));
            fingerprints.put(close.number(), fingerprint);
            latest.put(close.period(), fingerprint.printed());
        }
        return fingerprints;
    }

    /** The chains' stored ends serve here. If either was already false, the fingerprint will fail its first check. */
    MonthClose add(Period period, List<String> warnings) {
        ChainEnd entries = journal.end();
        ChainEnd events = audit.end();
        MonthClose close = new MonthClose(
                sql.next("month_close", "number"),
                period,
                "",
                warnings,
                entries.number(),
                events.number(),
                caller.now(),
                caller.name(),
                null);
        String before = of(caller.calendar().previous(period))
                .map(MonthClose::fingerprint)
                .orElse("");
        sql.execute(
                """
                insert into month_close (number, period, last_entry, last_event, fingerprint, warnings, closed_at, closed_by)
                values (?, ?, ?, ?, ?, ?, ?, ?)""",
                close.number(),
                period,
                close.lastEntry(),
                close.lastEvent(),
                fingerprint(close, before, entries.hash(), events.hash()).printed(),
                lines(warnings),
                close.closedAt(),
                close.closedBy());
        periods.lock(period);
        return of(period).orElseThrow();
    }

    void reopen(MonthClose close, Approval approval) {
        sql.execute(
                "insert into month_reopening (number, approval_number, reason, requested_by, approved_by, reopened_at) values (?, ?, ?, ?, ?, ?)",
                close.number(),
                approval.number(),
                approval.reason(),
                approval.requestedBy(),
                approval.unchecked() ? null : approval.decidedBy(),
                caller.now());
        periods.unlock(close.period());
    }

    /** While a close stands, every line dated in its month counts, so that an entry slipped in afterwards shows too. */
    private Fingerprint fingerprint(MonthClose close, String before, String journalHash, String auditHash) {
        return Fingerprint.of(ChainLink.after(ChainLink.start())
                .with(
                        before,
                        close.period().name(),
                        close.lastEntry(),
                        journalHash,
                        close.lastEvent(),
                        auditHash,
                        periods.digest(close.period(), close.stands() ? Long.MAX_VALUE : close.lastEntry()),
                        close.closedAt(),
                        close.closedBy(),
                        lines(close.warnings()))
                .hash());
    }

    private static String lines(List<String> warnings) {
        return warnings.stream().map(warning -> warning.replaceAll("\\R", " ")).collect(Collectors.joining("\n"));
    }

    private MonthClose close(Row row) {
        Instant reopenedAt = row.instantOrNull("reopened_at");
        return new MonthClose(
                row.number("number"),
                caller.scheme().period(row.text("period")),
                row.text("fingerprint"),
                row.text("warnings").lines().toList(),
                row.number("last_entry"),
                row.number("last_event"),
                row.instant("closed_at"),
                row.text("closed_by"),
                reopenedAt == null
                        ? null
                        : new MonthClose.Reopening(
                                reopenedAt,
                                row.text("reason"),
                                row.text("requested_by"),
                                row.textOrNull("approved_by")));
    }
}
