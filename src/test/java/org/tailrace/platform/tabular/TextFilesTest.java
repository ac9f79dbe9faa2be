package org.tailrace.platform.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.tailrace.platform.tabular.Tables.faults;
import static org.tailrace.platform.tabular.Tables.read;
import static org.tailrace.testing.Refusals.assertRefused;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrace.platform.text.Refusal;
import org.tailrace.testing.SystemPrograms;

class TextFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", "|", ":", "~", " ", ", "})
    void anySeparatorIsFound(String separator) {
        assertThat(read("meter,name,reading\r\n007,\"Perez\",12\r\n".replace(",", separator)))
                .containsExactly("2: 007|Perez|12");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeIsReadWithOrWithoutAMark(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(read((mark + "meter\tname\n1\tນາງ ຄຳ\n").getBytes(Charset.forName(encoding))))
                    .containsExactly("2: 1|ນາງ ຄຳ");
        }
    }

    @Test
    void westernNamesInTheWindowsCodePageAreRead() {
        assertThat(read("meter,name\n1,José Peña\n2,Conceição Ng’ang’a\n3,MÜLLER\n".getBytes(Encodings.WESTERN)))
                .containsExactly("2: 1|José Peña", "3: 2|Conceição Ng’ang’a", "4: 3|MÜLLER");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,Иван Ли",
        "windows-874,สมชาย",
        "gbk,王伟",
        "cp932,山田",
        "cp949,김민준",
        "windows-1256,محمد",
        "windows-1250,Dvořák",
        "windows-1250,Wałęsa",
        "windows-1254,Ayşe",
        "ibm850,José",
        "x-MacRoman,Hélène"
    })
    void anotherCodePageIsAskedForRatherThanGuessed(String encoding, String name) {
        byte[] file = ("meter,name\n1,Ana\n2," + name + "\n").getBytes(Encodings.named(encoding));

        assertThat(faults(() -> read(file))).singleElement().asString().startsWith("3 name tabular.cell.");
        assertThat(read(file, "encoding=" + encoding)).containsExactly("2: 1|Ana", "3: 2|" + name);
    }

    @Test
    void lettersThatSavingLostAreRefused() {
        assertThat(faults(() -> read("meter,name\n1,??? ????\n"))).containsExactly("2 name tabular.cell.lostLetters");
    }

    @Test
    void titlesUnitsBlankRowsRepeatedHeadingsAndTotalsAreNotRows() {
        assertThat(read("""
                Nam Sai Hydro, January;;
                Date:;31/01/2025;
                ;;
                CURRENT READING (kWh);Meter #;Customer
                kWh;;
                5;A1;Total

                CURRENT READING (kWh);Meter #;Customer
                6;A2;"Two
                lines"
                7;A3
                ;;
                """ + ";Total:;\n")).containsExactly("6: A1|Total|5", "9: A2|Two lines|6", "10: A3|7");
    }

    @Test
    void excelsSeparatorLineIsObeyedAndIsNoRow() {
        assertThat(read("sep=!\r\nmeter!reading\r\n1!2,5\r\n")).containsExactly("2: 1|2.5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '`',
            value = {
                "12,5>12.5",
                "1.234,5>1234.5",
                "1,234.5>1234.5",
                "1 234,5>1234.5",
                "1\u00a0234>1234",
                "1'234.50>1234.5",
                "1,234,567>1234567",
                "1.234.567>1234567",
                "12,34,567>1234567",
                "0,125>0.125",
                "1234.567>1234.567",
                "໑໒໓>123",
                "१२.५>12.5",
                "١٬٢٣٤٫٥>1234.5",
                "１２>12",
                "(15)>-15",
                "15->-15",
                "−3>-3",
                "1.2E+03>1200",
                "45 kWh>45",
                "00120>120"
            })
    void numbersAreReadAsPeopleWriteThem(String written, String meant) {
        assertThat(read("meter;reading\n1;" + written)).containsExactly("2: 1|" + meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2,3", "12 34", "1.234.5", "NaN", "about 12", "1O0", "5%", "--5", "1e999"})
    void whatIsNoNumberIsRefused(String written) {
        assertThat(faults(() -> read("meter;reading\n1;" + written)))
                .containsExactly("2 reading platform.input.number");
    }

    @Test
    void aMarkBeforeThreeDigitsIsSettledByTheColumnThenTheFileThenTheUser() {
        assertThat(read("meter;reading;paid\n1;1.234;2.50\n2;7,5;")).contains("2: 1|1234|2.5");
        assertThat(read("meter;reading;paid\n1;1.234;2.50")).containsExactly("2: 1|1.234|2.5");
        assertThat(read("meter;reading\n1;1.234", "decimal=comma")).containsExactly("2: 1|1234");
        assertThat(faults(() -> read("meter;reading\n1;1,234\n2;7")))
                .containsExactly("2 reading tabular.cell.ambiguous");
        assertThat(faults(() -> read("meter;reading\n1;1,234\n2;7.5\n3;7,5")))
                .containsExactly("2 reading tabular.cell.ambiguous");
    }

    @Test
    void aHundredThousandIsNotTakenForAHundredOnAHint() {
        assertThat(faults(() -> read("meter;reading;paid\n1;7.5;100.000")))
                .containsExactly("2 paid tabular.cell.ambiguous");
        assertThat(read("meter;paid\n1;KES 100.000\n2;Ksh 1.200.000\n3;500/=\n4;-$5"))
                .containsExactly("2: 1|100000", "3: 2|1200000", "4: 3|500", "5: 4|-5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-02-03",
                "03/02/2025",
                "3.2.25",
                "2025/2/3",
                "20250203",
                "3 Feb 2025",
                "03-FEB-25",
                "February 3rd, 2025",
                "Monday, 3 February 2025",
                "3 de febrero de 2025",
                "3 févr. 2025",
                "3 Februari 2025",
                "໐໓/໐໒/໒໐໒໕",
                "2025年2月3日",
                "03/02/2025 11:30 PM",
                "2025-02-03T00:00:00Z",
                "2025-02-02T22:00:00Z",
                // 1 January 2025 is day 45658, and 3 February is 33 days later.
                "45691",
                "45691.75"
            })
    void datesAreReadAsPeopleWriteThem(String written) {
        assertThat(read("meter;date\n1;" + written)).containsExactly("2: 1|2025-02-03");
    }

    @Test
    void datesFollowTheSchemesOrderAndAreNeverTurnedRoundToFit() {
        String monthFirst = "meter,date\n1,02/03/2025\n2,01/31/2025\n";

        assertThat(faults(() -> read(monthFirst))).containsExactly("3 date tabular.cell.dateOrder");
        assertThat(read(monthFirst, "dateOrder=MDY")).containsExactly("2: 1|2025-02-03", "3: 2|2025-01-31");
        assertThat(faults(() -> read("meter,date\n1,31/02/2025\n2,Feb 2025\n3,120\n")))
                .hasSize(3)
                .allMatch(fault -> fault.endsWith("platform.input.date"));
    }

    @Test
    void identifiersAreTextAndDamagedOnesAreRefused() {
        assertThat(read("meter,name\n'0012,a\n=\"0013\",b\n໐໑໔,c\n12E34,d"))
                .containsExactly("2: 0012|a", "3: 0013|b", "4: 014|c", "5: 12E34|d");
        assertThat(faults(() -> read("meter;name\n1.23457E+11;a\n4,5E+12;b\n#REF!;c")))
                .containsExactly(
                        "2 meter tabular.cell.scientific",
                        "3 meter tabular.cell.scientific",
                        "4 meter tabular.cell.formula");
    }

    @Test
    void anUnquotedDecimalCommaIsNotCutToItsWholePart() {
        assertThat(faults(() -> read("meter,reading\n1,12,5\n")))
                .containsExactly("2 reading tabular.text.tooManyCells");
    }

    @Test
    void anOpenQuoteDoesNotSwallowRows() {
        assertThat(faults(() -> read("meter,name\n1,Ana\n2,\"Big John\n3,Eve\n")))
                .containsExactly("3  tabular.text.quote");
    }

    @Test
    void unknownHeadingsAreMappedByWordsOrPlace() {
        String file = "ບັນຊີ\nກົງເຕີ;ເກົ່າ;ໃໝ່\nA1;5;9\n";

        assertThat(faults(() -> read(file))).containsExactly("2 meter tabular.header.missing");
        assertThat(read(file, "column.meter=ກົງເຕີ", "column.reading=#3")).containsExactly("3: A1|9");
    }

    @Test
    void twoColumnsWithOneHeadingMustAgree() {
        assertThat(read("meter,Name,name\n1,,Ana\n2,Eve,Eve")).containsExactly("2: 1|Ana", "3: 2|Eve");
        assertThat(faults(() -> read("meter,Name,name\n1,Eve,Ana"))).containsExactly("2 name tabular.header.twice");
    }

    @Test
    void aMobileMoneyStatementIsReadBelowItsSixTitleRows() {
        List<FileColumn> columns = List.of(
                FileColumn.of("receipt", "platform.what", FileColumn.Type.IDENTIFIER, "receipt no")
                        .required(),
                FileColumn.of("time", "platform.when", FileColumn.Type.DATE_TIME, "completion time")
                        .required(),
                FileColumn.of("paid_in", "platform.amount", FileColumn.Type.AMOUNT, ""));
        String statement = """
                Account Holder:,Nam Sai
                Short Code:,600000
                Account:,Utility Account
                Time Period:,From,12-05-2025 22:40:01,To,12-05-2025 23:59:59
                Operator:,clerk
                Opening Balance:,0.00,Closing Balance:,"1,000.00"
                Receipt No.,Completion Time,Details,Paid In,Withdrawn
                TEC1AB,12-05-2025 23:30:15,Pay Bill,"1,000.00",
                Total,,,"1,000.00",0.00
                """;

        // Nairobi is three hours ahead of UTC.
        assertThat(read(statement.getBytes(UTF_8), columns)).containsExactly("8: TEC1AB|2025-05-12T20:30:15Z|1000");
    }

    @Test
    void aRiverGaugesFileIsReadBelowItsCommentsAndTwoHeaderRows() throws IOException {
        String file = Files.readString(SystemPrograms.sharedFile("data/river/usgs_05427910_header.txt"))
                        .strip() + "\n"
                + Files.readString(SystemPrograms.sharedFile("data/river/usgs_05427910_daily.rdb"));
        List<FileColumn> columns = List.of(
                FileColumn.of("date", "platform.date", FileColumn.Type.DATE, "datetime")
                        .required(),
                FileColumn.of("flow", "platform.total", FileColumn.Type.NUMBER, ""));

        List<String> rows = read(file.getBytes(UTF_8), columns, "column.flow=#4");

        assertThat(rows).hasSize(4018);
        assertThat(rows.get(0)).endsWith(": 2012-07-26|24.3");
    }

    @Test
    void faultsAreBoundedInNumber() {
        assertThat(faults(() -> read("meter,reading\n" + "1,x\n".repeat(500)))).hasSize(100);
    }

    @Test
    void whatIsNoTableIsRefusedByItsKind() {
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);

        assertRefused("tabular.empty", () -> read("\uFEFF\n \n"));
        assertRefused("tabular.kind.pdf", () -> read("%PDF-1.7\n"));
        assertRefused("tabular.kind.xls", () -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae1")));
        assertRefused("tabular.kind.other", () -> read("<html><table><tr><td>meter"));
        assertRefused("tabular.kind.other", () -> read(noise));
    }

    @Test
    void eachLimitHasItsOwnRefusal(@TempDir Path folder) throws IOException {
        Path large = folder.resolve("large");
        try (var file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength(FileLimits.BYTES + 1);
        }

        assertRefused("tabular.limit.bytes", () -> read(large, Tables.COLUMNS));
        assertRefused("tabular.limit.line", () -> read("x".repeat(300_000)));
        assertRefused("tabular.limit.line", () -> read("meter,name\n1,\"" + "x\n".repeat(150_000)));
        assertRefused("tabular.limit.columns", () -> read("meter,name" + ",x".repeat(600) + "\n1,a"));
        assertRefused("tabular.limit.rows", () -> read("meter,name" + "\n".repeat(FileLimits.ROWS + 1)));
    }

    /** Whatever the bytes, the answer is rows or a refusal. */
    @Property(tries = 400, seed = "7")
    void aDamagedFileNeverCrashesTheReader(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] file = "meter;name;date;reading;paid\n007;\"José\";3 Feb 2025 10:30 +03:00;1.234,5;(Ksh 1 200)\n"
                .getBytes(UTF_8);
        byte[] likely = "\";,.\n\t\0 -:e#09".getBytes(UTF_8);
        for (int i = 0; i < 3; i++) {
            file[random.nextInt(file.length)] =
                    random.nextBoolean() ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
        }

        assertThat(catchThrowable(() -> read(file))).matches(thrown -> thrown == null || thrown instanceof Refusal);
    }
}
