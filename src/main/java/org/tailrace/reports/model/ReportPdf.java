package org.tailrace.reports.model;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pdf.Bars;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Text;

/** Prints any report. */
@Singleton
public class ReportPdf {
    private static final float CHART_HEIGHT = 60;

    private final Printer printer;
    private final Caller caller;

    ReportPdf(Printer printer, Caller caller) {
        this.printer = printer;
        this.caller = caller;
    }

    public byte[] print(ReportSheet sheet) {
        Flow body = new Flow().add(Words.of(sheet.subtitle()).bold());
        sheet.parts().forEach(part -> add(part, body));
        return printer.report(
                Letterhead.of(caller.scheme()), sheet.title(), sheet.isWide() ? Paper.A4_LANDSCAPE : Paper.A4, body);
    }

    private static void add(ReportPart part, Flow body) {
        if (part.startsPage()) {
            body.newPage();
        }
        Text title = part.title();
        if (title != null) {
            body.heading(title);
        }
        for (ReportPart.Remark remark : part.remarks()) {
            if (remark.warning()) {
                body.gap(3).boxed(Words.of(remark.text()).bold()).gap(3);
            } else {
                body.lead(Words.of(remark.text()).scaled(0.9f), !part.rows().isEmpty());
            }
        }
        if (!part.rows().isEmpty()) {
            body.gap(3).add(table(part));
        }
        List<Flow> charts = part.charts().stream().map(ReportPdf::chart).toList();
        for (int i = 0; i < charts.size(); i += 2) {
            body.gap(6)
                    .add(
                            charts.size() == 1
                                    ? charts.get(0)
                                    : new Grid(1, 1)
                                            .row(charts.get(i), i + 1 < charts.size() ? charts.get(i + 1) : null));
        }
        body.gap(4);
    }

    private static Grid table(ReportPart part) {
        List<ReportPart.Heading> columns = part.columns();
        float[] shares = new float[columns.size()];
        for (int i = 0; i < shares.length; i++) {
            shares[i] = columns.get(i).share();
        }
        Grid table = new Grid(shares)
                .figures(IntStream.range(0, shares.length)
                        .filter(i -> columns.get(i).figure())
                        .toArray())
                .ruled()
                .head(columns.stream().map(ReportPart.Heading::label).toArray());
        for (ReportPart.ReportRow row : part.rows()) {
            Object[] values = row.cells().stream().map(ReportCell::value).toArray();
            switch (row.kind()) {
                case SECTION ->
                    table.row(new Flow().gap(4).add(Words.of(values[0]).bold()));
                case LINE -> table.row(values);
                case TOTAL -> table.total(values);
            }
        }
        return table;
    }

    private static Flow chart(ReportPart.Chart chart) {
        Bars bars = new Bars(CHART_HEIGHT);
        chart.points().forEach(point -> bars.bar(point.label(), point.value()));
        return new Flow().add(Words.message(chart.titleKey()).bold()).add(bars);
    }
}
