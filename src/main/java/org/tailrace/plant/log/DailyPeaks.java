package org.tailrace.plant.log;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.TreeMap;
import org.tailrace.plant.LoggedPeaks;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;

/** Gives the load check what the village really drew. */
@ApplicationScoped
class DailyPeaks implements LoggedPeaks {
    private final Sql sql;
    private final Caller caller;

    DailyPeaks(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    @Override
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Map<LocalDate, Double> dailyPeakKw(LocalDate from, LocalDate to) {
        ZoneId zone = caller.timeZone();
        Map<LocalDate, Double> peaks = new TreeMap<>();
        sql.each(
                "select logged_at, kw from log_hour where kw is not null and logged_at >= ? and logged_at < ?",
                row -> peaks.merge(
                        LocalDate.ofInstant(row.instant("logged_at"), zone),
                        row.decimal("kw").doubleValue(),
                        Math::max),
                from.atStartOfDay(zone).toInstant(),
                to.plusDays(1).atStartOfDay(zone).toInstant());
        return peaks;
    }
}
