package org.tailrace.maintenance.checks;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.tailrace.maintenance.plans.Engine;
import org.tailrace.plant.log.LogFigures;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;

/** Tells from the plant log how long a machine has run. */
@ApplicationScoped
public class LoggedHours {
    private final LogFigures log;
    private final Caller caller;

    LoggedHours(LogFigures log, Caller caller) {
        this.log = log;
        this.caller = caller;
    }

    /** From the start of a day until now. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public BigDecimal since(Engine engine, LocalDate day) {
        Instant from = day.atStartOfDay(caller.timeZone()).toInstant();
        Instant now = caller.now();
        if (!from.isBefore(now)) {
            return BigDecimal.ZERO;
        }
        return engine == Engine.DIESEL ? log.dieselHours(from, now) : log.runningHours(from, now);
    }
}
