package org.tailrace.platform.listing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.ServerTest;

@QuarkusTest
class ExportsTest extends ServerTest {
    private static final List<Object> TYPED =
            List.of("=1+1", "+1+1", "-1+1", "@SUM(A1)", " =1+1", "\t=1+1", "\r=1+1", "\u00a0=1+1", "＝1+1");
    private static final List<Column<Object>> COLUMNS = List.of(Column.text("platform.what", value -> value));

    @Inject
    Exports exports;

    @Test
    void typedTextInACsvFileIsShieldedAndNumbersAreNot() throws IOException {
        assertThat(csv(TYPED)).isEqualTo(TYPED.stream().map(text -> "'" + text).toList());
        assertThat(csv(List.of(decimal("-12.50"), "Ana-Maria", "a\",=1+1")))
                .containsExactly("-12.50", "Ana-Maria", "a\",=1+1");
    }

    @Test
    void typedTextInAWorkbookIsAlwaysATextCell() throws IOException {
        byte[] file = (byte[]) exports.xlsx("list", TYPED, COLUMNS).getEntity();

        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            assertThat(book.getFirstSheet().read())
                    .hasSize(TYPED.size() + 1)
                    .allSatisfy(row -> assertThat(row.getCell(0).getType()).isEqualTo(CellType.STRING));
        }
    }

    private List<String> csv(List<Object> values) throws IOException {
        String file = new String((byte[]) exports.csv("list", values, COLUMNS).getEntity(), UTF_8);
        return CSVParser.parse(file, CSVFormat.RFC4180).stream()
                .skip(1)
                .map(record -> record.get(0))
                .toList();
    }
}
