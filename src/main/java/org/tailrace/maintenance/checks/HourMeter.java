package org.tailrace.maintenance.checks;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.tailrace.maintenance.plans.Engine;

/** Tells how long a machine has run. */
public interface HourMeter {
    /** From the start of a day until now. */
    BigDecimal hoursSince(Engine engine, LocalDate day);
}
