package org.tailrace.reports.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/** A part of a report: a heading, remarks, a table and charts, each of which may be absent. */
public final class ReportPart {
    private static final float FIGURE_SHARE = 2.2f;

    /** {@code share} is its part of the width on paper. */
    public record Heading(Object label, float share, boolean figure) {}

    /** A section is one cell across the table. */
    public enum RowKind {
        SECTION,
        LINE,
        TOTAL
    }

    public record ReportRow(RowKind kind, List<ReportCell> cells) {}

    public record Remark(Text text, boolean warning) {}

    public record Point(String label, BigDecimal value) {}

    public record Chart(String titleKey, List<Point> points) {}

    private final @Nullable Text title;
    private final List<Remark> remarks = new ArrayList<>();
    private final List<Heading> columns = new ArrayList<>();
    private final List<ReportRow> rows = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private boolean startsPage;

    public ReportPart(@Nullable Text title) {
        this.title = title;
    }

    public static ReportPart titled(String key, @Nullable Object... values) {
        return new ReportPart(Text.of(key, values));
    }

    public ReportPart onNewPage() {
        startsPage = true;
        return this;
    }

    public ReportPart note(String key, @Nullable Object... values) {
        return remark(Text.of(key, values), false);
    }

    public ReportPart warning(String key, @Nullable Object... values) {
        return remark(Text.of(key, values), true);
    }

    public ReportPart remark(Text text, boolean warning) {
        remarks.add(new Remark(text, warning));
        return this;
    }

    /** Call it once the rows are in. A table without rows is not drawn. */
    public ReportPart noteIfEmpty(String key) {
        return rows.isEmpty() ? note(key) : this;
    }

    public ReportPart textColumn(String key, float share) {
        columns.add(new Heading(Text.of(key), share, false));
        return this;
    }

    public ReportPart figureColumns(String... keys) {
        Arrays.stream(keys).map(Text::of).forEach(this::figureColumn);
        return this;
    }

    public ReportPart figureColumn(Object label) {
        columns.add(new Heading(label, FIGURE_SHARE, true));
        return this;
    }

    public ReportPart section(Object label) {
        rows.add(new ReportRow(RowKind.SECTION, List.of(ReportCell.of(label))));
        return this;
    }

    /** A value or a {@link ReportCell} for each column. */
    public ReportPart row(@Nullable Object... cells) {
        return add(RowKind.LINE, cells);
    }

    public ReportPart total(@Nullable Object... cells) {
        return add(RowKind.TOTAL, cells);
    }

    public ReportPart add(RowKind kind, @Nullable Object[] cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(cells.length + " cells for " + columns.size() + " columns");
        }
        rows.add(new ReportRow(kind, Arrays.stream(cells).map(ReportCell::of).toList()));
        return this;
    }

    /** One that would show nothing but zeros is left out. */
    public ReportPart chart(String titleKey, List<Point> points) {
        if (points.stream().anyMatch(point -> point.value().signum() != 0)) {
            charts.add(new Chart(titleKey, points));
        }
        return this;
    }

    public @Nullable Text title() {
        return title;
    }

    public List<Remark> remarks() {
        return remarks;
    }

    public List<Heading> columns() {
        return columns;
    }

    public List<ReportRow> rows() {
        return rows;
    }

    public List<Chart> charts() {
        return charts;
    }

    boolean startsPage() {
        return startsPage;
    }
}
