package org.tailrace.metering;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Reading;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.metering.Register;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;

/** Stores readings. */
@ApplicationScoped
public class Readings {
    private final Sql sql;
    private final Caller caller;
    private final Event<ReadingWithdrawn> withdrawn;

    Readings(Sql sql, Caller caller, Event<ReadingWithdrawn> withdrawn) {
        this.sql = sql;
        this.caller = caller;
        this.withdrawn = withdrawn;
    }

    /**
     * In one statement however many they are. The caller has checked them, and adds to the audit trail.
     *
     * @return the first reading's id; the others follow it in order
     */
    @Writes
    public long recordAll(List<TakenReading> readings) {
        long firstId = sql.next("reading", "id");
        sql.execute(
                """
                insert into reading (id, recorded_at, recorded_by, fitting_id, register, kind, read_on, value, demand_kw)
                select ? + n - 1, ?, ?, a, b, c, d, e, f from unnest(?, ?, ?, ?, ?, ?) with ordinality as taken (a, b, c, d, e, f, n)""",
                firstId,
                caller.now(),
                caller.name(),
                SqlArray.of("int8", readings, TakenReading::fittingId),
                SqlArray.of("text", readings, TakenReading::register),
                SqlArray.of("text", readings, TakenReading::kind),
                SqlArray.of("date", readings, TakenReading::date),
                SqlArray.of("numeric", readings, TakenReading::value),
                SqlArray.of("numeric", readings, TakenReading::demandKw));
        sql.grown(firstId, readings.size(), "reading");
        return firstId;
    }

    /** Takes a reading out of use and keeps it on record. It is refused while a bill rests on it. */
    @Writes
    public void withdraw(Fitting fitting, long readingId, String reason) {
        withdrawn.fire(new ReadingWithdrawn(fitting.customerId(), readingId));
        sql.execute(
                "update reading set withdrawn_at = ?, withdrawn_by = ?, withdrawn_reason = ? where id = ? and withdrawn_at is null",
                caller.now(),
                caller.name(),
                reason,
                readingId);
    }

    /** What these readings show, by their ids. One that was withdrawn is left out. */
    @Reads(ACCOUNTANT)
    public Map<Long, BigDecimal> standingValues(Collection<Long> ids) {
        Map<Long, BigDecimal> values = new HashMap<>();
        sql.each(
                "select r.id, r.value from unnest(?) wanted, lateral (select * from reading where id = wanted offset 0) r where withdrawn_at is null",
                row -> values.put(row.number("id"), row.decimal("value")),
                SqlArray.ofIds(ids));
        return values;
    }

    public static Reading reading(Row row) {
        return new Reading(
                row.number("id"),
                row.choice("register", Register.class),
                row.choice("kind", ReadingKind.class),
                row.date("read_on"),
                row.decimal("value"),
                row.decimalOrNull("demand_kw"));
    }
}
