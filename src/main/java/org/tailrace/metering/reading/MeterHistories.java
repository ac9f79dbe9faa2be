package org.tailrace.metering.reading;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Reading;
import org.tailrace.metering.CutOffs;
import org.tailrace.metering.ReadingWindow;
import org.tailrace.metering.Readings;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;

/** Loads the readings by which others are judged. */
@ApplicationScoped
public class MeterHistories {
    private final Sql sql;
    private final ReadingWindow window;

    MeterHistories(Sql sql, ReadingWindow window) {
        this.sql = sql;
        this.window = window;
    }

    @Reads
    public MeterHistory of(Fitting fitting) {
        return of(List.of(fitting)).get(0);
    }

    /** In the order of the fittings, and in one query. */
    @Reads
    public List<MeterHistory> of(List<Fitting> fittings) {
        Map<Long, List<Reading>> byFitting = new HashMap<>();
        sql.each(
                """
                select r.* from unnest(?) f, lateral (
                    select * from reading where fitting_id = f and withdrawn_at is null offset 0) r""",
                row -> byFitting
                        .computeIfAbsent(row.number("fitting_id"), id -> new ArrayList<>())
                        .add(Readings.reading(row)),
                SqlArray.of("int8", fittings, Fitting::id));
        CutOffs cutOffs = window.cutOffs();
        return fittings.stream()
                .map(fitting -> new MeterHistory(fitting, byFitting.getOrDefault(fitting.id(), List.of()), cutOffs))
                .toList();
    }
}
