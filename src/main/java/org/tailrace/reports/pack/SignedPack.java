package org.tailrace.reports.pack;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.reports.model.MonthRange;

/**
 * A pack as an auditor signed it.
 *
 * @param fingerprint of its last month at the time
 * @param sha256 of the stored PDF
 * @param stands false once one of its months has been reopened
 */
public record SignedPack(
        long number,
        Period from,
        Period to,
        SignOff.AuditOpinion opinion,
        @Nullable String remark,
        String fingerprint,
        String sha256,
        Instant signedAt,
        String signedBy,
        boolean stands) {
    public MonthRange range() {
        return new MonthRange(from, to);
    }
}
