package org.tailrace.accounting.cash;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.tailrace.accounting.Bookkeeper;
import org.tailrace.accounting.PaperFact;
import org.tailrace.accounting.Reversal;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The record of counts. A collector sees only their own. */
@ApplicationScoped
public class CashCounts {
    /** The voucher kind of their journal entries. */
    public static final String KIND = "cash-count";

    private final Bookkeeper bookkeeper;
    private final Printer printer;
    private final Json json;
    private final Sql sql;
    private final Caller caller;

    CashCounts(Bookkeeper bookkeeper, Printer printer, Json json, Sql sql, Caller caller) {
        this.bookkeeper = bookkeeper;
        this.printer = printer;
        this.json = json;
        this.sql = sql;
        this.caller = caller;
    }

    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public CashCount get(long number) {
        return where("number = ?", number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("accounting.count.unknown", String.valueOf(number)));
    }

    /** Oldest first, reversed ones too. */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public List<CashCount> between(LocalDate from, LocalDate to) {
        return where("dated between ? and ?", from, to);
    }

    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public byte[] print(long number) {
        CashCount count = get(number);
        Grid pieces = new Grid(1, 1, 1)
                .figures(0, 1, 2)
                .ruled()
                .head(
                        Text.of("accounting.count.piece"),
                        Text.of("accounting.count.howMany"),
                        Text.of("platform.amount"));
        count.tally().pieces().forEach(pile -> pieces.row(pile.value(), pile.count(), pile.amount()));
        if (count.tally().loose().signum() > 0) {
            pieces.row(Text.of("accounting.count.loose"), "", count.tally().loose());
        }
        pieces.total(Text.of("accounting.count.total", caller.scheme().currency()), "", count.counted());
        Flow slip = new Flow().add(Letterhead.of(caller.scheme()).beside(count.title()));
        Reversal reversal = count.reversal();
        if (reversal != null) {
            slip.boxed(Words.message(
                            "accounting.reversedBy", reversal.reversedBy(), reversal.reversedAt(), reversal.reason())
                    .bold());
        }
        slip.add(PaperFact.grid(count.facts()))
                .gap(8)
                .add(pieces)
                .gap(8)
                .boxed(Words.of(count.result()).bold());
        count.cautions().forEach(caution -> slip.gap(4).boxed(Words.of(caution)));
        slip.add(PaperFact.signatures(
                Text.of("accounting.sign.holder", count.answerable()),
                count.selfCounted()
                        ? Text.of("accounting.sign.checked")
                        : Text.of("accounting.sign.counter", count.recordedBy())));
        return printer.slip(count.title(), Paper.A5, slip);
    }

    static String subject(long number) {
        return KIND + ":" + number;
    }

    private List<CashCount> where(String condition, Object... values) {
        Map<String, String> names = bookkeeper.names();
        boolean seesAll = caller.mayRead(CLERK, ACCOUNTANT);
        return sql.list("""
                        select c.*, r.entry as reversal_entry, r.reason, r.reversed_at, r.reversed_by
                        from cash_count c left join cash_count_reversal r using (scheme_id, number)
                        where %s order by number""".formatted(condition), row -> count(row, names), values).stream()
                .filter(count -> seesAll || count.answerable().equals(caller.name()))
                .toList();
    }

    private CashCount count(Row row, Map<String, String> names) {
        return new CashCount(
                row.number("number"),
                row.date("dated"),
                row.text("account"),
                requireNonNull(names.get(row.text("account"))),
                row.text("answerable"),
                row.decimal("expected"),
                row.decimal("counted"),
                row.decimal("counted").subtract(row.decimal("expected")),
                row.decimal("handed_over"),
                json.read(row.text("tally"), CashCount.Tally.class),
                row.textOrNull("explanation"),
                List.of(json.read(row.text("cautions"), String[].class)),
                row.flag("self_counted"),
                row.numberOrNull("entry"),
                row.instant("recorded_at"),
                row.text("recorded_by"),
                Reversal.of(row));
    }
}
