package org.tailrace.plant.log;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.json.Times;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Text;

/** A day's sheet on paper, filled in or blank. */
@ApplicationScoped
public class SheetPdf {
    private static final float ROW_POINTS = 14;

    private final PlantLog log;
    private final Printer printer;
    private final Caller caller;

    SheetPdf(PlantLog log, Printer printer, Caller caller) {
        this.log = log;
        this.printer = printer;
        this.caller = caller;
    }

    @Reads(TECHNICIAN)
    public byte[] of(LocalDate date) {
        LogDay day = log.day(date);
        Flow body = new Flow().add(table(Sheet.of(day, log.options(), caller)));
        body.gap(4)
                .add(Words.message("plantlog.print.totals", known(day.kwh()), known(day.peakKw()), day.runningHours())
                        .bold());
        day.events()
                .forEach(event -> body.add(line(event.start(), event.words())).add(event.remark()));
        day.warnings().forEach(warning -> body.add(line(warning.at(), warning.message())));
        return print(Text.of("plantlog.print.title", date), body);
    }

    @Reads(TECHNICIAN)
    public byte[] blank() {
        LogDay empty = new LogDay(
                caller.today(), List.of(), null, List.of(), List.of(), List.of(), null, null, BigDecimal.ZERO);
        return print(
                Text.of("plantlog.print.blankTitle"), new Flow().add(table(Sheet.of(empty, log.options(), caller))));
    }

    private byte[] print(Text title, Flow body) {
        body.gap(14).add(new Grid(1, 1).row(Text.of("plantlog.print.operators"), Text.of("plantlog.print.checked")));
        return printer.report(Letterhead.of(caller.scheme()), title, Paper.A4_LANDSCAPE, body);
    }

    private Words line(Instant at, Object text) {
        return Words.message("plantlog.print.line", Times.clock(at, caller.timeZone()), text)
                .small();
    }

    private static Object known(@Nullable BigDecimal figure) {
        return figure == null ? "–" : figure;
    }

    private static Grid table(Sheet sheet) {
        int gauges = sheet.gauges().size();
        float[] shares = new float[gauges + 2];
        Arrays.fill(shares, 1);
        shares[0] = 0.85f;
        shares[gauges + 1] = 2.2f;
        List<Object> head =
                new ArrayList<>(List.of(Words.message("plantlog.hour").small().bold()));
        for (Gauge gauge : sheet.gauges()) {
            shares[head.size()] = Gauge.COUNTERS.contains(gauge) ? 1.35f : 1;
            head.add(Words.of(gauge.label()).small().bold().right());
        }
        head.add(Words.message("plantlog.remark").small().bold());
        Grid table = new Grid(shares).squared().rowsAtLeast(ROW_POINTS).head(head.toArray());
        for (Sheet.Line line : sheet.lines()) {
            List<Object> cells = new ArrayList<>(List.of(Words.of(line.clock()).small()));
            for (Sheet.Box box : line.boxes()) {
                Words value = Words.of(box.value()).small().right().oneLine();
                cells.add(box.warned() ? value.bold() : value);
            }
            cells.add(Words.of(line.remark()).small());
            table.row(cells.toArray());
        }
        return table;
    }
}
