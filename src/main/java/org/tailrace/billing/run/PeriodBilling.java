package org.tailrace.billing.run;

import java.math.BigDecimal;
import java.util.List;
import org.tailrace.calc.calendar.Period;

/** Where a whole period stands: its bills that stand, its drafts, and the accounts that are held. */
public record PeriodBilling(
        Period period,
        int bills,
        BigDecimal kwh,
        BigDecimal total,
        int drafts,
        BigDecimal draftTotal,
        List<HeldAccount> held) {}
