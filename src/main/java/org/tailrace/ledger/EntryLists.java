package org.tailrace.ledger;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;

/** Lists of journal entries. */
@ApplicationScoped
public class EntryLists {
    private static final String WHOLE = """
            select e.*, (select sum(amount) from journal_line where entry_number = e.number and amount > 0) as amount
            from journal_entry e""";

    private final Sql sql;
    private final Caller caller;

    EntryLists(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** Newest first, of one kind or of all. */
    @Reads(ACCOUNTANT)
    public List<EntrySummary> in(Period period, @Nullable String kind) {
        return sql.list(
                WHOLE + " where posted_on between ? and ? and kind = coalesce(?, kind) order by number desc",
                this::summary,
                period.first(),
                period.last(),
                kind);
    }

    /** In the order posted. */
    @Reads(ACCOUNTANT)
    public Slice<EntrySummary> all(Cursor cursor) {
        return cursor.slice(
                sql.list(
                        WHOLE + " where number > ? order by number limit ?",
                        this::summary,
                        cursor.afterNumber(0),
                        cursor.fetch()),
                EntrySummary::entry);
    }

    /** Those that correct or reverse an entry. */
    @Reads(ACCOUNTANT)
    public List<EntrySummary> correcting(long entry) {
        return sql.list(WHOLE + " where corrects = ? order by number", this::summary, entry);
    }

    /** Those that changed an account's balance on or after a day, oldest first. */
    @Reads(ACCOUNTANT)
    public List<EntrySummary> touching(String account, LocalDate from) {
        return sql.list("""
                select e.*, l.amount
                from (select entry_number, sum(amount) as amount from journal_line where account_code = ? and posted_on >= ?
                      group by 1 having sum(amount) <> 0) l,
                     lateral (select * from journal_entry where number = l.entry_number limit 1) e
                order by e.posted_on, e.number""", this::summary, account, from);
    }

    private EntrySummary summary(Row row) {
        return new EntrySummary(
                row.number("number"),
                row.date("posted_on"),
                row.text("kind"),
                row.text("reference"),
                row.text("memo"),
                caller.rounding().money(row.decimal("amount")),
                row.flag("is_reversal") ? row.numberOrNull("corrects") : null,
                row.text("recorded_by"));
    }
}
