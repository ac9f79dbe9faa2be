package org.tailrace.reports.model;

import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Exports;
import org.tailrace.platform.text.Messages;

/** Writes any report as a workbook, in which figures are numbers. */
@Singleton
public class ReportXlsx {
    private static final int CHARACTERS_A_SHARE = 7;

    private final Exports exports;
    private final Messages messages;
    private final Caller caller;

    ReportXlsx(Exports exports, Messages messages, Caller caller) {
        this.exports = exports;
        this.messages = messages;
        this.caller = caller;
    }

    public byte[] write(ReportSheet report) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Tailrace", "1.0")) {
            Worksheet sheet = book.newWorksheet(messages.get(report.title()));
            write(sheet, 0, List.of(ReportCell.of(report.title())), true);
            write(sheet, 1, List.of(ReportCell.of(caller.scheme().name())), false);
            write(sheet, 2, List.of(ReportCell.of(report.subtitle())), false);
            int row = 3;
            Map<Integer, Float> shares = new HashMap<>();
            for (ReportPart part : report.parts()) {
                row = write(sheet, row + 1, part);
                for (int column = 0; column < part.columns().size(); column++) {
                    shares.merge(column, part.columns().get(column).share(), Math::max);
                }
            }
            shares.forEach((column, share) -> sheet.width(column, share * CHARACTERS_A_SHARE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    /** Returns the first free row. */
    private int write(Worksheet sheet, int first, ReportPart part) {
        int row = first;
        if (part.title() != null) {
            write(sheet, row++, List.of(ReportCell.of(part.title())), true);
        }
        for (ReportPart.Remark remark : part.remarks()) {
            write(sheet, row++, List.of(ReportCell.of(remark.text())), remark.warning());
        }
        if (!part.rows().isEmpty()) {
            write(
                    sheet,
                    row++,
                    part.columns().stream()
                            .map(column -> ReportCell.of(column.label()))
                            .toList(),
                    true);
        }
        for (ReportPart.ReportRow line : part.rows()) {
            write(sheet, row++, line.cells(), line.kind() != ReportPart.RowKind.LINE);
        }
        return row;
    }

    private void write(Worksheet sheet, int row, List<ReportCell> cells, boolean bold) {
        for (int column = 0; column < cells.size(); column++) {
            exports.write(sheet, row, column, cells.get(column).value());
            if (bold) {
                sheet.style(row, column).bold().set();
            }
        }
    }
}
