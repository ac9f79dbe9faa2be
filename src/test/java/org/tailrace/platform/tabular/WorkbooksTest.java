package org.tailrace.platform.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.tailrace.platform.tabular.Tables.faults;
import static org.tailrace.platform.tabular.Tables.read;
import static org.tailrace.testing.Refusals.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.tailrace.platform.text.Refusal;
import org.tailrace.testing.SystemPrograms;

class WorkbooksTest {
    private static final String HEADER = "<row><c t='inlineStr'><is><t>meter</t></is></c>"
            + "<c t='inlineStr'><is><t>date</t></is></c><c t='inlineStr'><is><t>reading</t></is></c></row>";

    @Test
    void cellsAreReadAsTheSheetShowsThem() throws IOException {
        byte[] file = workbook(sheet -> {
            sheet.value(3, 0, 42);
            sheet.style(3, 0).format("0000").set();
            sheet.value(3, 1, LocalDate.of(2025, 2, 3));
            sheet.style(3, 1).format("mm/dd/yyyy").set();
            sheet.value(3, 2, 1.234);
            sheet.value(5, 0, 712345);
            sheet.style(5, 0).format("\"M\"0000\\-000").set();
            sheet.value(5, 1, "04/02/2025");
            sheet.value(5, 2, 0.1 + 0.2);
            sheet.value(6, 0, 14123456789L);
        });

        assertThat(read(file))
                .containsExactly("4: 0042|2025-02-03|1.234", "6: M0712-345|2025-02-04|0.3", "7: 14123456789");
        assertThat(faults(() -> read(file, "sheet=notes"))).containsExactly("1 meter tabular.header.missing");
    }

    @Test
    void whatASpreadsheetHasDamagedIsRefused() throws IOException {
        byte[] file = workbook(sheet -> {
            sheet.value(3, 0, 1234567890123456789L / 10);
            sheet.value(4, 0, "A1");
            sheet.value(4, 2, LocalDate.of(2025, 5, 12));
            sheet.style(4, 2).format("d-mmm").set();
            sheet.value(5, 0, "A2");
            sheet.formula(5, 2, "1+1");
        });

        assertThat(faults(() -> read(file)))
                .containsExactly(
                        "4 meter tabular.cell.scientific",
                        "5 reading tabular.cell.becameDate",
                        "6 reading tabular.cell.formula");
    }

    @Test
    void datesOf1904RichTextAndSavedFormulasAreRead() throws IOException {
        // 3 February 2025 is day 45691 from 1900, and 1462 fewer from 1904.
        byte[] file = handMade(
                HEADER + "<row><c t='s'><v>0</v></c><c s='1'><v>44229</v></c><c><f>1+1</f><v>2</v></c></row>",
                "<si><r><t>A</t></r><r><t>_x0031_</t></r><rPh><t>guide</t></rPh></si>",
                1);

        assertThat(read(file)).containsExactly("2: A1|2025-02-03|2");
    }

    @Test
    void aWorkbookFromASpreadsheetProgramIsOpened() {
        Path file = SystemPrograms.sharedFile("data/uploads/export_outstanding_debts_template.xlsx");

        assertThat(read(file, Tables.COLUMNS, "column.meter=Serial Number")).isEmpty();
    }

    @Test
    void aWorkbookIsRefusedByItsDeclaredSizeAndHeldToIt() throws IOException {
        byte[] file = handMade(HEADER, "", 0);

        assertRefused("tabular.limit.unpacked", () -> read(withSheetSize(file, Integer.MAX_VALUE)));
        assertRefused("tabular.workbook.damaged", () -> read(withSheetSize(file, 20)));
        assertRefused("tabular.workbook.damaged", () -> read(Arrays.copyOf(file, file.length / 2)));
    }

    @Test
    void hugeTextsAndFarCellsAreRefused() throws IOException {
        byte[] manyTexts = handMade(HEADER, "<si><t>" + "x".repeat(90_000) + "</t></si>", 1200);
        byte[] longText = handMade(HEADER, "<si><t>" + "x".repeat(200_000) + "</t></si>", 1);
        byte[] farCell = handMade(HEADER + "<row r='2'><c r='ZZZZZZ2'><v>1</v></c></row>", "", 0);

        assertRefused("tabular.limit.sharedText", () -> read(manyTexts));
        assertRefused("tabular.limit.cell", () -> read(longText));
        assertRefused("tabular.limit.columns", () -> read(farCell));
    }

    @Property(tries = 200, seed = "11")
    void aDamagedWorkbookNeverCrashesTheReader(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] file = handMade(HEADER + "<row><c t='s'><v>0</v></c></row>", "<si><t>A1</t></si>", 1);
        file[4 + random.nextInt(file.length - 4)] = (byte) random.nextInt();

        Throwable thrown = catchThrowable(() -> assertThat(read(file)).containsExactly("2: A1"));

        assertThat(thrown).matches(failure -> failure == null || failure instanceof Refusal);
    }

    /** The table is on the second sheet, below a title. */
    private static byte[] workbook(Consumer<Worksheet> rows) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Read by Noi");
            Worksheet sheet = book.newWorksheet("January");
            sheet.value(0, 0, "Readings");
            sheet.value(2, 0, "Meter No.");
            sheet.value(2, 1, "Read on");
            sheet.value(2, 2, "Reading");
            rows.accept(sheet);
        }
        return file.toByteArray();
    }

    static byte[] handMade(String rows, String sharedText, int copies) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.setLevel(Deflater.BEST_SPEED);
            part(
                    zip,
                    "_rels/.rels",
                    "<Relationships>" + relation("officeDocument", "xl/workbook.xml") + "</Relationships>");
            part(
                    zip,
                    "xl/_rels/workbook.xml.rels",
                    "<Relationships>" + relation("worksheet", "/xl/sheet.xml") + relation("sharedStrings", "texts.xml")
                            + relation("styles", "styles.xml") + "</Relationships>");
            part(
                    zip,
                    "xl/workbook.xml",
                    "<workbook xmlns:r='r'><workbookPr date1904='1'/>"
                            + "<sheets><sheet name='One' r:id='worksheet'/></sheets></workbook>");
            part(
                    zip,
                    "xl/styles.xml",
                    "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
            part(zip, "xl/texts.xml", "<sst>");
            for (int i = 0; i < copies; i++) {
                zip.write(sharedText.getBytes(UTF_8));
            }
            zip.write("</sst>".getBytes(UTF_8));
            part(zip, "xl/sheet.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        }
        return file.toByteArray();
    }

    private static String relation(String type, String target) {
        return "<Relationship Id='%1$s' Type='relationships/%1$s' Target='%2$s'/>".formatted(type, target);
    }

    private static void part(ZipOutputStream zip, String name, String xml) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2025, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(xml.getBytes(UTF_8));
    }

    /** The sheet is the last entry of the zip's directory, and its unpacked size stands 24 bytes into that. */
    private static byte[] withSheetSize(byte[] file, int size) {
        int entry = new String(file, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        return ByteBuffer.wrap(file.clone())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(entry + 24, size)
                .array();
    }
}
