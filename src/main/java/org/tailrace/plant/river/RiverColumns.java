package org.tailrace.plant.river;

import java.time.LocalDate;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;

/** The columns that the river's files share. */
final class RiverColumns {
    static final FileColumn DATE = FileColumn.of(
                    "date", "platform.date", FileColumn.Type.DATE, "datetime, day, date time, time, fecha, YYYY-MM-DD")
            .required();
    static final FileColumn FLOW = FileColumn.of(
            "flow_m3s",
            "river.flow",
            FileColumn.Type.MEASUREMENT,
            "flow, discharge, q, streamflow, river flow, mean flow, daily flow, mean discharge, measured flow, caudal, debit,"
                    + " *00060_00003, *m3s, *m3/s, *cumecs, *cfs, *ft3/s, *l/s, *lps, flow ls, value");

    private RiverColumns() {}

    /** Whether the row's day has come. If not, the row is refused. */
    static boolean isPast(FileRow row, LocalDate today) {
        if (row.date(DATE).isAfter(today)) {
            row.refuse(DATE, "plant.series.future", row.date(DATE));
        }
        return !row.isRefused();
    }
}
