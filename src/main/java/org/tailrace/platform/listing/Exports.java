package org.tailrace.platform.listing;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.web.Downloads;

/** Writes lists as files for a spreadsheet. What users typed never becomes a formula. */
@Singleton
public class Exports {
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final Pattern FORMULA =
            Pattern.compile("[\\s\\p{Z}]*[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20]|[\\t\\r\\n]");

    private final Messages messages;

    Exports(Messages messages) {
        this.messages = messages;
    }

    public <T> Response csv(String name, List<T> rows, List<Column<T>> columns) {
        // Without a byte-order mark, Excel reads UTF-8 as the local code page.
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecord(columns.stream().map(column -> messages.get(column.heading())));
            for (T row : rows) {
                printer.printRecord(
                        columns.stream().map(column -> csvValue(column.value().of(row))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Downloads.attachment(
                name + ".csv", "text/csv;charset=UTF-8", text.toString().getBytes(UTF_8));
    }

    public <T> Response xlsx(String name, List<T> rows, List<Column<T>> columns) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Tailrace", "1.0")) {
            Worksheet sheet = book.newWorksheet(name);
            for (int column = 0; column < columns.size(); column++) {
                sheet.value(0, column, messages.get(columns.get(column).heading()));
                sheet.style(0, column).bold().set();
                for (int row = 0; row < rows.size(); row++) {
                    write(sheet, row + 1, column, columns.get(column).value().of(rows.get(row)));
                }
            }
            sheet.freezePane(0, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Downloads.attachment(name + ".xlsx", XLSX, file.toByteArray());
    }

    /** One value as a field of a CSV file. */
    public String csvValue(@Nullable Object value) {
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        } else if (value instanceof Number || value instanceof LocalDate || value instanceof Period) {
            return value.toString();
        }
        String text = messages.show(value);
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** One value as a cell of a workbook. */
    public void write(Worksheet sheet, int row, int column, @Nullable Object value) {
        if (value instanceof Number number) {
            sheet.value(row, column, number);
            int decimals = number instanceof BigDecimal decimal ? decimal.scale() : -1;
            if (decimals >= 0) {
                sheet.style(row, column)
                        .format("#,##0" + (decimals > 0 ? "." + "0".repeat(decimals) : ""))
                        .set();
            }
        } else if (value instanceof LocalDate day) {
            sheet.value(row, column, day);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (value != null) {
            // A text cell is never read as a formula.
            sheet.value(row, column, messages.show(value));
        }
    }
}
