package org.tailrace.collections.arrears;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** Prints the aged arrears. */
@Singleton
class ArrearsPdf {
    private final Printer printer;
    private final Caller caller;

    ArrearsPdf(Printer printer, Caller caller) {
        this.printer = printer;
        this.caller = caller;
    }

    Response download(AgedArrears aged) {
        Grid table = new Grid(2, 5, 2.5f, 2.2f, 2.2f, 2.2f, 2.2f, 2.2f, 2.2f)
                .figures(3, 4, 5, 6, 7, 8)
                .ruled()
                .head(
                        Text.of("collections.account"),
                        Text.of("collections.name"),
                        Text.of("collections.route"),
                        Text.of("collections.ages.notDue"),
                        Text.of("collections.ages.upTo30"),
                        Text.of("collections.ages.upTo60"),
                        Text.of("collections.ages.upTo90"),
                        Text.of("collections.ages.over90"),
                        Text.of("platform.total"));
        aged.debtors()
                .forEach(debtor -> table.row(cells(debtor.owed(), debtor.account(), debtor.name(), debtor.route())));
        table.total(cells(aged.totals(), Text.of("platform.total")));
        Flow body = new Flow()
                .add(Text.of(
                        "collections.arrears.about",
                        aged.date(),
                        caller.scheme().currency()))
                .gap(4)
                .add(table);
        return Downloads.pdf(
                "arrears-" + aged.date(),
                printer.report(
                        Letterhead.of(caller.scheme()), Text.of("collections.arrears"), Paper.A4_LANDSCAPE, body));
    }

    private static Object[] cells(Ages ages, @Nullable Object... first) {
        return Stream.concat(
                        Arrays.stream(first),
                        Stream.of(
                                ages.notDue(),
                                ages.upTo30(),
                                ages.upTo60(),
                                ages.upTo90(),
                                ages.over90(),
                                ages.total()))
                .toArray();
    }
}
