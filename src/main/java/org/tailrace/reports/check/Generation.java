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
import java.util.stream.Collectors;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.Ledger;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;

/** The kWh that the plant made each month, typed in from its meter. */
@ApplicationScoped
public class Generation {
    public record KwhMade(
            @NotNull @PositiveOrZero @Digits(integer = 12, fraction = 3)
            BigDecimal kwh) {}

    public record MonthGenerated(Period period, BigDecimal kwh) {}

    private final Ledger ledger;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    Generation(Ledger ledger, AuditTrail audit, Sql sql, Caller caller) {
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
        BigDecimal before = byMonth().get(period);
        if (before != null && before.compareTo(made.kwh()) == 0) {
            return new MonthGenerated(period, before);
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
        return new MonthGenerated(period, made.kwh());
    }

    /** Oldest first. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<MonthGenerated> all() {
        return sql.list(
                "select * from generation order by period",
                row -> new MonthGenerated(caller.scheme().period(row.text("period")), row.decimal("kwh")));
    }

    Map<Period, BigDecimal> byMonth() {
        return all().stream().collect(Collectors.toMap(MonthGenerated::period, MonthGenerated::kwh));
    }
}
