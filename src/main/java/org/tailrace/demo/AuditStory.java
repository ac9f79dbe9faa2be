package org.tailrace.demo;

import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.CLERK;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.tailrace.calc.calendar.Period;
import org.tailrace.reports.check.EnergyFigures;
import org.tailrace.reports.check.Generation;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.pack.AuditFindings;
import org.tailrace.reports.pack.SignOff;
import org.tailrace.reports.pack.SignedPacks;

/** Each month's generation is typed in, and the auditor signs off one closed quarter. The next is left for the visitor. */
final class AuditStory implements Story {
    /** In percent, through a year. */
    private static final int[] LOSSES = {16, 17, 15, 14, 16, 19, 21, 20, 18, 16, 15, 17};

    private static final int AUDITED_IN = DemoVillage.MONTHS - 6;

    private final Generation generation = DemoDay.service(Generation.class);
    private final EnergyFigures energy = DemoDay.service(EnergyFigures.class);

    @Override
    public void on(DemoDay day) {
        if (day.month() > 0 && day.isDay(5)) {
            day.by(CLERK, () -> readThePowerhouseMeter(day.lastPeriod()));
        }
        if (day.is(AUDITED_IN, 28)) {
            Period from = day.scheme().calendar().periodOf(day.date().minusMonths(3));
            day.by(AUDITOR, () -> audit(from, day.lastPeriod()));
        }
    }

    private void readThePowerhouseMeter(Period month) {
        BigDecimal sold = energy.sold(MonthRange.of(month)).getOrDefault(month, BigDecimal.ZERO);
        int reaching = 100 - LOSSES[month.first().getMonthValue() - 1];
        generation.put(
                month,
                new Generation.KwhMade(
                        sold.movePointRight(2).divide(BigDecimal.valueOf(reaching), 0, RoundingMode.HALF_UP)));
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
