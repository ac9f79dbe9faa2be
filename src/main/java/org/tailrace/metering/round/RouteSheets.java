package org.tailrace.metering.round;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Register;
import org.tailrace.metering.CutOffs;
import org.tailrace.metering.ReadingWindow;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Text;

/** The sheet that a reader carries: each meter in walking order with its last reading, and room to write the new one. */
@ApplicationScoped
public class RouteSheets {
    private static final float WRITING_ROOM = 24;

    private final Rounds rounds;
    private final ReadingWindow window;
    private final Printer printer;
    private final Caller caller;

    RouteSheets(Rounds rounds, ReadingWindow window, Printer printer, Caller caller) {
        this.rounds = rounds;
        this.window = window;
        this.printer = printer;
        this.caller = caller;
    }

    /** For one route, or for all with each on its own pages. */
    @Reads({CLERK, COLLECTOR})
    public byte[] print(Period period, @Nullable Long route) {
        Map<Optional<String>, List<RoundRow>> byRoute = rounds.rows(period, route, 0, Integer.MAX_VALUE).stream()
                .collect(Collectors.groupingBy(
                        row -> Optional.ofNullable(row.route()), LinkedHashMap::new, Collectors.toList()));
        CutOffs cutOffs = window.cutOffs();
        Flow sheets = new Flow();
        boolean isFirst = true;
        for (List<RoundRow> rows : byRoute.values()) {
            if (!isFirst) {
                sheets.newPage();
            }
            isFirst = false;
            String name = rows.get(0).route();
            sheets.heading(
                            name == null
                                    ? Text.of("metering.sheet.noRoute", period)
                                    : Text.of("metering.sheet.route", period, name))
                    .add(Words.message(
                            "metering.round.window", period, cutOffs.firstDay(period), cutOffs.lastDay(period)))
                    .gap(12)
                    .add(Words.message("metering.sheet.reader"))
                    .gap(8)
                    .add(table(rows));
        }
        return printer.report(
                Letterhead.of(caller.scheme()),
                Text.of("metering.sheet.title"),
                Paper.A4,
                byRoute.isEmpty() ? Words.message("platform.print.nothing") : sheets);
    }

    private static Grid table(List<RoundRow> rows) {
        Grid table = new Grid(2, 5, 3, 1.5f, 2.9f, 2.9f, 4.2f)
                .ruled()
                .rowsAtLeast(WRITING_ROOM)
                .head(
                        Text.of("metering.account"),
                        Text.of("metering.customer"),
                        Text.of("metering.meter"),
                        "",
                        Text.of("metering.lastReading"),
                        Text.of("metering.readOn"),
                        Text.of("metering.sheet.new"));
        for (RoundRow row : rows) {
            Flow who = new Flow().add(row.name());
            if (row.address() != null) {
                who.add(Words.of(row.address()).small());
            }
            if (!row.due()) {
                who.add(Words.message("metering.round.off").small());
            }
            Words meter = Words.of(row.meter()).oneLine();
            for (RoundRow.Dial dial : row.registers()) {
                boolean isFirst = dial.equals(row.registers().get(0));
                table.row(
                        isFirst ? Words.of(row.account()).oneLine() : "",
                        isFirst ? who : "",
                        meter,
                        dial.register() == Register.TOTAL ? "" : dial.register(),
                        Words.of(dial.last().toPlainString()).oneLine(),
                        dial.lastDate(),
                        "");
            }
            if (row.asksDemand()) {
                table.row("", "", meter, Text.of("metering.sheet.kw"), "", "", "");
            }
        }
        return table;
    }
}
