package org.tailrace.reports.pack;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tailrace.closing.MonthClose;
import org.tailrace.reports.model.MonthRange;

/**
 * What an audit pack covers.
 *
 * @param close of the last month; absent while that is open
 * @param since the start of the first month
 * @param until when the last month was closed, or now. Whatever was done before then could change these months.
 */
public record PackScope(MonthRange range, @Nullable MonthClose close, Instant since, Instant until) {
    public boolean covers(@Nullable Instant time) {
        return time != null && !time.isBefore(since) && !time.isAfter(until);
    }
}
