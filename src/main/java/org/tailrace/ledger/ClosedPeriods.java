package org.tailrace.ledger;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.HexFormat;
import java.util.List;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.ChainLink;
import org.tailrace.platform.database.Sql;

/** Locks months against posting, and unlocks them. The month close decides when, and adds to the audit trail. */
@ApplicationScoped
public class ClosedPeriods {
    /** The kind of the entry that empties income and expenses into own funds. An income statement leaves it out. */
    public static final String YEAR_END = "year-end";

    private final Sql sql;
    private final Caller caller;

    ClosedPeriods(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    @Writes
    public void lock(Period period) {
        sql.execute(
                "insert into closed_period (period, first_day, last_day) values (?, ?, ?)",
                period,
                period.first(),
                period.last());
    }

    @Writes
    public void unlock(Period period) {
        sql.execute("delete from closed_period where period = ?", period);
    }

    /** Oldest first, with the days that the database holds locked. */
    @Reads({CLERK, ACCOUNTANT})
    public List<Period> all() {
        return sql.list(
                "select * from closed_period order by period",
                row -> new Period(row.text("period"), row.date("first_day"), row.date("last_day")));
    }

    /**
     * A digest of what statements read for a month: each account's debits and credits, day by day.
     *
     * @param lastEntry lines of later entries are left out
     */
    @Reads(ACCOUNTANT)
    public String digest(Period period, long lastEntry) {
        ChainLink digest = ChainLink.after(ChainLink.start());
        sql.each(
                """
                select code, type, days.* from ledger_account, lateral (
                    select posted_on, sum(greatest(amount, 0)) as debits, sum(greatest(-amount, 0)) as credits from journal_line
                    where account_code = code and posted_on between coalesce(?::date, '-infinity') and ? and entry_number <= ?
                    group by posted_on) days
                order by code collate "C", posted_on""",
                row -> digest.with(
                        row.text("code"),
                        row.text("type"),
                        row.date("posted_on"),
                        row.decimal("debits"),
                        row.decimal("credits")),
                period.equals(caller.scheme().booksStart()) ? null : period.first(),
                period.last(),
                lastEntry);
        return HexFormat.of().formatHex(digest.hash());
    }
}
