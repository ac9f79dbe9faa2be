package org.tailrace.reports.model;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.pages.BarChart;

/** A report in words, for the page and as JSON. Figures and dates keep their types. */
public record ReportView(String title, String subtitle, List<PartView> parts) {
    private static final int SHORT_WORDS = 14;

    public record PartView(
            @Nullable String title,
            List<String> warnings,
            List<String> notes,
            List<ColumnView> columns,
            List<RowView> rows,
            List<ChartView> charts) {}

    public record ColumnView(String label, boolean figure) {}

    /** {@code kind} is section, line or total. */
    public record RowView(String kind, List<CellView> cells) {}

    public record CellView(
            @Nullable Object value,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String link,

            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean estimate,
            @JsonIgnore boolean figure) {
        /** Its classes on the page. */
        public String style() {
            if (figure) {
                return estimate ? "figure estimate" : "figure";
            }
            return value instanceof String words && words.length() > SHORT_WORDS ? "words" : "nowrap";
        }
    }

    public record ChartView(String title, @JsonIgnore String titleKey, List<ReportPart.Point> points) {
        public BarChart bars() {
            return BarChart.of(points, ReportPart.Point::label, ReportPart.Point::value);
        }
    }
}
