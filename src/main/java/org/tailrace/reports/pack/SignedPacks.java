package org.tailrace.reports.pack;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.AUDITOR;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tailrace.closing.CloseRegister;
import org.tailrace.closing.MonthClose;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Permits;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.MonthRanges;
import org.tailrace.reports.model.ReportPdf;

/** Signs audit packs, and keeps each one's PDF unchanged. */
@ApplicationScoped
public class SignedPacks {
    static final String SUBJECT = "audit-pack";

    private final AuditPack pack;
    private final AuditFindings findings;
    private final ReportPdf pdf;
    private final MonthRanges ranges;
    private final CloseRegister closes;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    SignedPacks(
            AuditPack pack,
            AuditFindings findings,
            ReportPdf pdf,
            MonthRanges ranges,
            CloseRegister closes,
            Requests requests,
            AuditTrail audit,
            Sql sql,
            Caller caller) {
        this.pack = pack;
        this.findings = findings;
        this.pdf = pdf;
        this.ranges = ranges;
        this.closes = closes;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    /** The pack is made before the write lock is taken, since checking years of books would hold up the cash desk. */
    @Permits(AUDITOR)
    public Recorded<SignedPack> sign(@NotNull @Valid SignOff signOff) {
        AuditFindings.requireAuditor(caller);
        MonthRange range = ranges.inBooks(signOff.from(), signOff.to());
        AuditPack.Assembled assembled = pack.assemble(range, signOff);
        byte[] content = pdf.print(assembled.sheet());
        return requests.once(signOff.id(), signOff, SignedPack.class, () -> {
            String fingerprint = closes.of(signOff.to())
                    .map(MonthClose::fingerprint)
                    .filter(standing -> standing.equals(assembled.fingerprint()))
                    .orElseThrow(() -> Refusal.conflict("reports.audit.notClosed", signOff.to()));
            if (signOff.opinion() != SignOff.AuditOpinion.IN_ORDER
                    && findings.about(range).isEmpty()) {
                throw Refusal.invalid("reports.audit.needsFinding").at("opinion");
            }
            return store(range, signOff, fingerprint, content);
        });
    }

    /** Newest first. */
    @Reads(ACCOUNTANT)
    public List<SignedPack> all() {
        Set<String> standing = closes.all().stream()
                .filter(MonthClose::stands)
                .map(MonthClose::fingerprint)
                .collect(Collectors.toSet());
        return sql.list(
                "select number, first_period, last_period, opinion, remark, fingerprint, sha256, signed_at, signed_by from signed_pack order by number desc",
                row -> new SignedPack(
                        row.number("number"),
                        caller.scheme().period(row.text("first_period")),
                        caller.scheme().period(row.text("last_period")),
                        row.choice("opinion", SignOff.AuditOpinion.class),
                        row.textOrNull("remark"),
                        row.text("fingerprint"),
                        row.text("sha256"),
                        row.instant("signed_at"),
                        row.text("signed_by"),
                        standing.contains(row.text("fingerprint"))));
    }

    @Reads(ACCOUNTANT)
    public byte[] pdf(long number) {
        return sql.first("select content from signed_pack where number = ?", row -> row.bytes("content"), number)
                .orElseThrow(() -> Refusal.notFound("reports.audit.unknownPack", String.valueOf(number)));
    }

    private SignedPack store(MonthRange range, SignOff signOff, String fingerprint, byte[] content) {
        String hash = HexFormat.of().formatHex(Secrets.sha256().digest(content));
        sql.execute(
                """
                insert into signed_pack (number, first_period, last_period, opinion, remark, fingerprint, content, sha256, signed_at, signed_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                sql.next("signed_pack", "number"),
                range.from(),
                range.to(),
                signOff.opinion(),
                signOff.remark(),
                fingerprint,
                content,
                hash,
                caller.now(),
                caller.name());
        audit.record(SUBJECT, "reports.audit.signedEvent", range.words(), hash, signOff.opinion());
        return all().get(0);
    }
}
