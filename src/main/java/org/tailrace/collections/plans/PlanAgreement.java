package org.tailrace.collections.plans;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.text.Imprint;

/** A payment plan as it was agreed and printed. */
public record PlanAgreement(
        long number,
        Letterhead issuer,
        String account,
        String name,
        LocalDate agreedOn,
        String agreedBy,
        BigDecimal amount,
        String currency,
        int graceDays,
        List<PlanInstalment> schedule,
        Imprint imprint) {
    /** The instalments that fall due on or after a day. */
    BigDecimal dueFrom(LocalDate day) {
        return schedule.stream()
                .filter(part -> !part.dueOn().isBefore(day))
                .map(PlanInstalment::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
