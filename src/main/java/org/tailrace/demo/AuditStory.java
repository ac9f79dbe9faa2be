package org.tailrace.demo;

import static org.tailrace.platform.access.Role.AUDITOR;

import org.tailrace.calc.calendar.Period;
import org.tailrace.reports.pack.AuditFindings;
import org.tailrace.reports.pack.SignOff;
import org.tailrace.reports.pack.SignedPacks;

/** The auditor signs off one closed quarter. The next is left for the visitor. */
final class AuditStory implements Story {
    private static final int AUDITED_IN = DemoVillage.MONTHS - 6;

    @Override
    public void on(DemoDay day) {
        if (day.is(AUDITED_IN, 28)) {
            Period from = day.scheme().calendar().periodOf(day.date().minusMonths(3));
            day.by(AUDITOR, () -> audit(from, day.lastPeriod()));
        }
    }

    private static void audit(Period from, Period to) {
        DemoDay.service(AuditFindings.class)
                .record(new AuditFindings.NewFinding(
                        null,
                        from,
                        to,
                        AuditFindings.FindingWeight.TO_MEND,
                        "Two households had lost their receipts. Remind everyone to keep them."));

        DemoDay.service(SignedPacks.class)
                .sign(new SignOff(null, from, to, SignOff.AuditOpinion.IN_ORDER_EXCEPT, null));
    }
}
