package org.tailrace.plant.demand;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tailrace.calc.hydro.DayCurve;
import org.tailrace.calc.hydro.MeasuredYear;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;

/** The load that a logger or an operator measured at the powerhouse. */
@ApplicationScoped
public class MeasuredLoads {
    /** All that is stored. */
    public record MeasuredSpan(int samples, LocalDate first, LocalDate last, double meanKw, double highestKw) {}

    private final Sql sql;
    private final AuditTrail audit;
    private final Caller caller;

    MeasuredLoads(Sql sql, AuditTrail audit, Caller caller) {
        this.sql = sql;
        this.audit = audit;
        this.caller = caller;
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Optional<MeasuredSpan> span() {
        return sql.first(
                """
                select count(*) as samples, min(taken_at) as first, max(taken_at) as last, avg(kw) as mean, max(kw) as highest
                from measured_load having count(*) > 0""",
                row -> new MeasuredSpan(
                        row.integer("samples"),
                        LocalDate.ofInstant(row.instant("first"), caller.timeZone()),
                        LocalDate.ofInstant(row.instant("last"), caller.timeZone()),
                        row.decimal("mean").doubleValue(),
                        row.decimal("highest").doubleValue()));
    }

    /** The last year of the record, by the scheme's clock. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public MeasuredYear lastYear() {
        Map<Integer, DoubleSummaryStatistics> byMonthAndHour = new TreeMap<>();
        sql.each(
                "select taken_at, kw from measured_load where taken_at > (select max(taken_at) from measured_load) - interval '8760 hours'",
                row -> {
                    java.time.ZonedDateTime time = row.instant("taken_at").atZone(caller.timeZone());
                    byMonthAndHour
                            .computeIfAbsent(
                                    time.getMonthValue() * DayCurve.HOURS + time.getHour(),
                                    key -> new DoubleSummaryStatistics())
                            .accept(row.decimal("kw").doubleValue());
                });
        List<MeasuredYear.Cell> cells = new ArrayList<>();
        byMonthAndHour.forEach((key, kw) -> cells.add(new MeasuredYear.Cell(
                key / DayCurve.HOURS, key % DayCurve.HOURS, (int) kw.getCount(), kw.getAverage(), kw.getMax())));
        return new MeasuredYear(cells);
    }

    /** For a record that is wrong or out of date. The demand then comes from the kWh sold again. */
    @Writes(TECHNICIAN)
    public void clear() {
        int removed = sql.execute("delete from measured_load");
        if (removed > 0) {
            audit.record("plant", "demand.measured.cleared", removed);
        }
    }
}
