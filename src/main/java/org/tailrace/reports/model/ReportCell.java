package org.tailrace.reports.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A value in a report.
 *
 * @param value anything that {@code Messages} shows; null for what is not known
 * @param link what it opens, below the scheme
 * @param estimate from the budget rather than the books
 */
public record ReportCell(@Nullable Object value, @Nullable String link, boolean estimate) {
    public static ReportCell of(@Nullable Object value) {
        return value instanceof ReportCell cell ? cell : new ReportCell(value, null, false);
    }

    public static ReportCell linked(@Nullable Object value, @Nullable String link) {
        return new ReportCell(value, value == null ? null : link, false);
    }

    public static ReportCell estimated(@Nullable Object value) {
        return new ReportCell(value, null, true);
    }

    /** Blank for zero, as in the columns of a cash book. */
    public static ReportCell unlessZero(BigDecimal amount, @Nullable String link) {
        return linked(amount.signum() == 0 ? null : amount, link);
    }
}
