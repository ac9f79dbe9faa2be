package org.tailrace.collections.chasing;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pdf.Block;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** Prints letters, six to a sheet, and lists to carry along a route. */
@Singleton
class ChasingPdf {
    private final Printer printer;
    private final Messages messages;
    private final Caller caller;

    ChasingPdf(Printer printer, Messages messages, Caller caller) {
        this.printer = printer;
        this.messages = messages;
        this.caller = caller;
    }

    /** Withdrawn letters are left out. */
    Response letters(List<LetterRecord> letters) {
        ChaseLetter first = letters.get(0).printed();
        List<ChaseLetter> standing = letters.stream()
                .filter(letter -> letter.ended() != LetterRecord.LetterEnd.WITHDRAWN)
                .map(LetterRecord::printed)
                .toList();
        return Downloads.pdf(
                first.step().path() + "-" + first.servedOn(),
                printer.sheets(
                        first.step(),
                        2,
                        3,
                        standing,
                        letter -> letter(letter).in(messages.asPrinted(letter.imprint()))));
    }

    /** Each route starts a page. */
    Response list(ChaseStep step, List<StepDue> due) {
        Map<String, List<StepDue>> byRoute = due.stream()
                .collect(Collectors.groupingBy(
                        row -> requireNonNullElse(row.route(), ""), LinkedHashMap::new, Collectors.toList()));
        Flow body = new Flow()
                .add(Text.of(
                        "collections.chasing.listedOn",
                        caller.today(),
                        caller.scheme().currency()))
                .add(due.isEmpty() ? Text.of("collections.chasing.nobody") : null);
        byRoute.forEach((route, rows) -> {
            Grid table = new Grid(2, 5, 3, 2.6f, 2.4f, 3)
                    .figures(4, 5)
                    .ruled()
                    .rowsAtLeast(24)
                    .head(
                            Text.of("collections.account"),
                            Text.of("collections.name"),
                            Text.of("collections.phone"),
                            Text.of(step.sinceHeading()),
                            Text.of("collections.overdue"),
                            Text.of("collections.chasing.doneOn"));
            for (StepDue row : rows) {
                Flow who = new Flow()
                        .add(row.name())
                        .add(
                                row.address() == null
                                        ? null
                                        : Words.of(row.address()).small());
                table.row(row.account(), who, row.phone(), row.since(), row.overdue(), "");
            }
            body.heading(
                            route.isEmpty()
                                    ? Text.of("collections.chasing.noRoute")
                                    : Text.of("collections.routeNamed", route))
                    .add(table)
                    .newPage();
        });
        return Downloads.pdf(
                step.path() + "-" + caller.today(),
                printer.report(Letterhead.of(caller.scheme()), Text.of(step.title()), Paper.A4, body));
    }

    private static Block letter(ChaseLetter letter) {
        String words =
                letter.step() == ChaseStep.REMINDER ? "collections.letter.reminder" : "collections.letter.notice";
        return letter.issuer()
                .above(letter.step())
                .add(new Grid(3, 1)
                        .figures(1)
                        .row(Words.of(letter.name()).bold().large(), letter.servedOn()))
                .add(Text.of("collections.accountNamed", letter.account()))
                .add(letter.route() == null ? null : Text.of("collections.routeNamed", letter.route()))
                .add(letter.address())
                .gap(6)
                .boxed(new Flow()
                        .add(Words.message("collections.money", letter.amount(), letter.currency())
                                .bold()
                                .scaled(1.8f)
                                .centred()
                                .oneLine())
                        .add(Words.message("collections.letter.payBy", letter.payBy())
                                .bold()
                                .large()
                                .centred()))
                .gap(6)
                .add(Words.message(words, letter.overdueSince(), letter.payBy()))
                .gap(6)
                .add(Words.message("collections.letter.help"));
    }
}
