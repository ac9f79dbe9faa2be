package org.tailrace.platform.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.listing.Exports;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.web.Downloads;

/** Blank files with an import's headings, to fill in. */
final class ImportTemplates {
    private static final int COLUMN_WIDTH = 18;

    private ImportTemplates() {}

    static Response of(ImportKind kind, @Nullable String format) {
        // A stand-in, such as a surname, is for other programs' files; a new one needs only what it stands in for.
        List<FileColumn> columns = kind.columns().stream()
                .filter(column -> kind.columns().stream()
                        .noneMatch(other -> other.standIns().contains(column.name())))
                .toList();
        if ("csv".equals(format)) {
            String header = columns.stream().map(FileColumn::name).collect(Collectors.joining(",", "\uFEFF", "\r\n"));
            return Downloads.attachment(kind.name() + ".csv", "text/csv;charset=UTF-8", header.getBytes(UTF_8));
        }
        return Downloads.attachment(kind.name() + ".xlsx", Exports.XLSX, workbook(kind.name(), columns));
    }

    private static byte[] workbook(String name, List<FileColumn> columns) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Tailrace", "1.0")) {
            Worksheet sheet = book.newWorksheet(name);
            for (int place = 0; place < columns.size(); place++) {
                sheet.value(0, place, columns.get(place).name());
                sheet.style(0, place).bold().set();
                sheet.width(place, COLUMN_WIDTH);
                if (columns.get(place).type() == FileColumn.Type.IDENTIFIER) {
                    // As text, so that the spreadsheet keeps leading zeros and long numbers.
                    sheet.style(place).format("@").set();
                }
            }
            sheet.freezePane(0, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }
}
