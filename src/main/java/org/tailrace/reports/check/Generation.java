package org.tailrace.reports.check;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.Ledger;
import org.tailrace.plant.log.LogFigures;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;

/** The kWh that the plant made each month: as typed in, or else as the plant log has them. */
@ApplicationScoped
public class Generation {
    public record KwhMade(
            @NotNull @PositiveOrZero @Digits(integer = 12, fraction = 3)
            BigDecimal kwh) {}

    public record MonthGenerated(Period period, BigDecimal kwh, boolean fromLog) {}

    private final LogFigures log;
    private final Ledger ledger;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    Generation(LogFigures log, Ledger ledger, AuditTrail audit, Sql sql, Caller caller) {
        this.log = log;
        this.ledger = ledger;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    /** A closed month can be given the figure that it lacks, but not another one. */
    @Writes({CLERK, TECHNICIAN, ACCOUNTANT})
    public MonthGenerated put(Period period, @NotNull @Valid KwhMade made) {
        if (period.isBefore(caller.scheme().booksStart())) {
            throw Refusal.invalid(
                            "ledger.period.beforeBooks", period, caller.scheme().booksStart())
                    .at("period");
        }
        if (caller.thisPeriod().isBefore(period)) {
            throw Refusal.invalid("reports.range.future", period).at("period");
        }
        BigDecimal before = between(period, period).get(period);
        if (before != null && before.compareTo(made.kwh()) == 0) {
            return new MonthGenerated(period, before, !typed().containsKey(period));
        }
        if (before != null && period.isBefore(ledger.firstOpenPeriod())) {
            throw Refusal.conflict("reports.generation.closed", period, before).at("period");
        }
        sql.execute(
                "insert into generation (period, kwh) values (?, ?) on conflict (scheme_id, period) do update set kwh = excluded.kwh",
                period,
                made.kwh());
        audit.record(
                "period:" + period.name(),
                before == null ? "reports.generation.recorded" : "reports.generation.changed",
                period,
                made.kwh(),
                before);
        return new MonthGenerated(period, made.kwh(), false);
    }

    /** Oldest first. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<MonthGenerated> all() {
        Map<Period, BigDecimal> typed = typed();
        return between(caller.scheme().booksStart(), caller.thisPeriod()).entrySet().stream()
                .map(month -> new MonthGenerated(month.getKey(), month.getValue(), !typed.containsKey(month.getKey())))
                .toList();
    }

    /** A typed figure comes first, so that it can stand in for a counter that was faulty. */
    Map<Period, BigDecimal> between(Period from, Period to) {
        Map<Period, BigDecimal> kwh = new TreeMap<>(log.generatedKwh(from, to));
        kwh.putAll(typed());
        kwh.keySet().removeIf(month -> month.isBefore(from) || to.isBefore(month));
        return kwh;
    }

    private Map<Period, BigDecimal> typed() {
        Map<Period, BigDecimal> kwh = new TreeMap<>();
        sql.each(
                "select * from generation",
                row -> kwh.put(caller.scheme().period(row.text("period")), row.decimal("kwh")));
        return kwh;
    }
}
