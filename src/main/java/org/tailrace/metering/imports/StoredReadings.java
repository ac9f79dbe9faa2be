package org.tailrace.metering.imports;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;

/**
 * Looks up what is stored for a batch of readings. "offset 0" keeps each query to a few index probes for each row,
 * whatever the statistics say of a table that the same transaction is filling.
 */
@Singleton
class StoredReadings {
    record Stored(long id, BigDecimal value, @Nullable BigDecimal demandKw, boolean withdrawn) {}

    private final Sql sql;

    StoredReadings(Sql sql) {
        this.sql = sql;
    }

    /** The readings in these slots, withdrawn ones too. */
    Map<ReadingLine.Slot, List<Stored>> in(List<ReadingLine.Slot> slots) {
        Map<ReadingLine.Slot, List<Stored>> found = new HashMap<>();
        query(
                """
                select n, r.id, r.value, r.demand_kw, r.withdrawn_at is not null as withdrawn
                from unnest(?, ?, ?) with ordinality as slot (f, g, d, n), lateral (
                    select * from reading
                    where fitting_id = f and kind = 'REGULAR' and read_on = d and register = g and withdrawn_at is null
                    union all
                    select * from reading
                    where fitting_id = f and kind = 'REGULAR' and read_on = d and register = g and withdrawn_at is not null
                    offset 0) r""",
                slots,
                row -> found.computeIfAbsent(slots.get(row.integer("n") - 1), first -> new ArrayList<>())
                        .add(new Stored(
                                row.number("id"),
                                row.decimal("value"),
                                row.decimalOrNull("demand_kw"),
                                row.flag("withdrawn"))));
        return found;
    }

    /** What each slot's register showed at the reading before. */
    Map<ReadingLine.Slot, BigDecimal> before(List<ReadingLine.Slot> slots) {
        Map<ReadingLine.Slot, BigDecimal> found = new HashMap<>();
        query("""
                select n, r.value from unnest(?, ?, ?) with ordinality as slot (f, g, d, n), lateral (
                    select value from reading where fitting_id = f and register = g and withdrawn_at is null
                        and (read_on < d or (read_on = d and kind = 'INITIAL'))
                    order by read_on desc, kind = 'INITIAL' limit 1) r""", slots, row -> found.put(slots.get(row.integer("n") - 1), row.decimal("value")));
        return found;
    }

    private void query(String query, List<ReadingLine.Slot> slots, Consumer<Row> action) {
        if (!slots.isEmpty()) {
            sql.each(
                    query,
                    action,
                    SqlArray.of("int8", slots, ReadingLine.Slot::fittingId),
                    SqlArray.of("text", slots, ReadingLine.Slot::register),
                    SqlArray.of("date", slots, ReadingLine.Slot::date));
        }
    }
}
