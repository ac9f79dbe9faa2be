package org.tailrace.reports.model;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** Puts reports into words. */
@Singleton
public class ReportViews {
    private static final int SCREEN_ROWS = 100;

    /** One screenful of a report. Each long table shows the same part of its rows. */
    public record ReportScreen(
            ReportView view,
            int page,
            int pages,
            @Nullable String previousUrl,
            @Nullable String nextUrl) {}

    private final Messages messages;
    private final Pages pages;

    ReportViews(Messages messages, Pages pages) {
        this.messages = messages;
        this.pages = pages;
    }

    public ReportView whole(ReportSheet sheet) {
        return view(sheet, ReportPart::rows);
    }

    /** By the query parameter {@code page}. */
    public ReportScreen screen(ReportSheet sheet) {
        int longest = sheet.parts().stream()
                .mapToInt(part -> part.rows().size())
                .max()
                .orElse(0);
        int last = Math.max(1, (longest + SCREEN_ROWS - 1) / SCREEN_ROWS);
        String wanted = pages.query("page");
        int page = wanted.matches("[1-9]\\d{0,5}") ? Math.min(Integer.parseInt(wanted), last) : 1;
        return new ReportScreen(
                view(
                        sheet,
                        part -> part.rows().size() <= SCREEN_ROWS
                                ? part.rows()
                                : part.rows().stream()
                                        .skip((page - 1L) * SCREEN_ROWS)
                                        .limit(SCREEN_ROWS)
                                        .toList()),
                page,
                last,
                page > 1 ? pages.with("page", String.valueOf(page - 1)) : null,
                page < last ? pages.with("page", String.valueOf(page + 1)) : null);
    }

    private ReportView view(ReportSheet sheet, Function<ReportPart, List<ReportPart.ReportRow>> rows) {
        return new ReportView(
                messages.get(sheet.title()),
                messages.get(sheet.subtitle()),
                sheet.parts().stream().map(part -> part(part, rows.apply(part))).toList());
    }

    private ReportView.PartView part(ReportPart part, List<ReportPart.ReportRow> rows) {
        return new ReportView.PartView(
                part.title() == null ? null : messages.show(part.title()),
                remarks(part, true),
                remarks(part, false),
                part.columns().stream()
                        .map(column -> new ReportView.ColumnView(messages.show(column.label()), column.figure()))
                        .toList(),
                rows.stream().map(row -> row(row, part.columns())).toList(),
                part.charts().stream()
                        .map(chart -> new ReportView.ChartView(
                                messages.get(chart.titleKey()), chart.titleKey(), chart.points()))
                        .toList());
    }

    private List<String> remarks(ReportPart part, boolean warnings) {
        return part.remarks().stream()
                .filter(remark -> remark.warning() == warnings)
                .map(remark -> messages.get(remark.text()))
                .toList();
    }

    private ReportView.RowView row(ReportPart.ReportRow row, List<ReportPart.Heading> columns) {
        List<ReportView.CellView> cells = new ArrayList<>();
        for (ReportCell cell : row.cells()) {
            Object value = cell.value();
            cells.add(new ReportView.CellView(
                    value instanceof Text || value instanceof Enum ? messages.show(value) : value,
                    cell.link(),
                    cell.estimate(),
                    columns.get(cells.size()).figure()));
        }
        return new ReportView.RowView(row.kind().name().toLowerCase(Locale.ROOT), cells);
    }
}
