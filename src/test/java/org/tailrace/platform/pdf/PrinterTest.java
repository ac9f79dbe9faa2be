package org.tailrace.platform.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.platform.text.Phrasebook;
import org.tailrace.platform.text.Wording;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Together;

class PrinterTest {
    private static final Letterhead SCHEME = new Letterhead("Nam Sai Hydro", "Ban Nam Sai", "020 5555 0101");
    private static final List<String> NAMES = List.of(
            "ນາງ ບົວຄຳ ສີສຸວັນນະວົງ ນ້ຳເງິນ",
            "ស្រីពៅ ចន្ទ្រា សុវណ្ណារ៉ា ខ្ញុំ",
            "श्रीकृष्ण क्षेत्री शर्मा द्विवेदी",
            "สมศักดิ์ น้ำทิพย์ ผู้ใหญ่",
            "Nguyễn Thị Hường, José Ñandú, Ɔbɛ̃ŋ",
            "Shop 12 ບົວຄຳ (ចន្ទ្រា) शर्मा end");

    private final Wording english = new Wording(Phrasebook.builtIn("en"), ZoneOffset.UTC, SchemeCalendar.gregorian());
    private final Printer printer = new Printer(() -> english);

    private static Block names() {
        Grid grid = new Grid(1, 1).ruled();
        NAMES.forEach(name ->
                grid.row(Words.of(name).large(), Words.of(name).bold().large().right()));
        return grid;
    }

    @Test
    void namesInEveryScriptCanBeReadBack() {
        Printout printout = Printout.of("pdf-names", printer.slip("Names", Paper.A4, names()))
                .picture();

        assertThat(printout.text().replace(" ", ""))
                .contains(NAMES.stream().map(name -> name.replace(" ", "")).toList());
    }

    @Test
    void aConjunctIsMeasuredAsItIsDrawn() {
        // Shaped, the second consonant goes under the first and takes no width of its own.
        assertThat(new TextLine("ក្ក", false).width(10)).isCloseTo(new TextLine("ក", false).width(10), within(0.1f));
    }

    @Test
    void aCharacterThatNoFontHasLeavesAMark() {
        assertThat(Printout.of("pdf-unknown", printer.slip("", Paper.A6, Words.of("Li 李\t😀 Wei")))
                        .text())
                .isEqualTo("Li \uFFFD \uFFFD Wei");
    }

    @Test
    void longNamesWrapAndLongFiguresShrinkOnATillRoll() {
        List<String> names = List.of("ສີສຸວັນນະວົງ".repeat(6), "សុវណ្ណារ៉ាចន្ទ្រា".repeat(6), "W".repeat(60));
        Flow slip = SCHEME.above("Receipt");
        names.forEach(slip::add);
        slip.add(new Grid(2, 1).figures(1).total("Total", new BigDecimal("999999999999.00")));

        Printout printout = Printout.of("pdf-roll", printer.slip("Receipt", Paper.ROLL_58, slip))
                .picture();

        assertThat(printout.text().replace(" ", "")).contains(names);
        assertThat(printout.text()).contains("999,999,999,999.00");
        assertThat(printout.size()).startsWith("164.41 x");
        assertThat(names)
                .allSatisfy(name -> assertThat(new Typesetter(english, 8).wrap(name, false, 8, 136))
                        .hasSizeGreaterThan(1)
                        .allMatch(line -> line.width(8) <= 136));
    }

    @Test
    void aLongTableRepeatsItsHeadAndNumbersItsPages() {
        Grid table = new Grid(1, 4, 2).figures(2).ruled().head("Number", "Name", "Owed");
        IntStream.rangeClosed(1, 60).forEach(i -> table.row("A" + i, NAMES.get(i % 6), BigDecimal.valueOf(i * 1000L)));
        table.total("Total", new BigDecimal("1830000"));
        Bars bars = new Bars(50).bar("Jan", BigDecimal.TEN).bar("Feb", null).bar("Mar", BigDecimal.ONE);
        Flow body = new Flow()
                .heading("Use")
                .add(bars)
                .heading("Debts")
                .add(table)
                .newPage()
                .boxed(Words.of("Signed"));

        Printout printout = Printout.of("pdf-report", printer.report(SCHEME, "Arrears", Paper.A4, body))
                .picture();

        assertThat(printout.pages()).isEqualTo(3);
        assertThat(printout.page(1)).contains("Phone 020 5555 0101", "Number Name Owed A1 ", "Page 1 of 3");
        assertThat(printout.page(2)).startsWith("Number Name Owed").contains("Total 1,830,000", "Page 2 of 3");
        assertThat(printout.page(3)).startsWith("Signed");
    }

    @Test
    void aSlipTooLongForItsPlaceShrinksAndLosesNothing() {
        byte[] pdf = printer.sheets("Bills", 2, 2, List.of(5, 60, 5, 5, 7), lines -> {
            Flow slip = SCHEME.beside("Bill");
            IntStream.rangeClosed(1, lines).forEach(line -> slip.add("Line " + line + " of " + lines));
            return slip;
        });

        Printout printout = Printout.of("pdf-sheets", pdf).picture();

        assertThat(printout.pages()).isEqualTo(2);
        assertThat(printout.page(1)).contains("Line 60 of 60");
        assertThat(printout.page(2)).contains("Line 7 of 7");
    }

    @Test
    void theSameContentGivesTheSameBytesOnAnyThread() {
        byte[] first = printer.report(SCHEME, "Names", Paper.A4, names());

        assertThat(Together.run(6, copy -> printer.report(SCHEME, "Names", Paper.A4, names())))
                .allSatisfy(again -> assertThat(again).isEqualTo(first));
        assertThat(new String(first, StandardCharsets.ISO_8859_1)).doesNotContain("CreationDate", "ModDate");
    }
}
