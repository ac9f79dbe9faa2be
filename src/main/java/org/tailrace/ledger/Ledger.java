package org.tailrace.ledger;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;

/** The one way that money is recorded. A feature posts in the transaction of the cause. */
@ApplicationScoped
public class Ledger {
    private final Journal journal;
    private final CashLimit cashLimit;
    private final Sql sql;
    private final Caller caller;

    Ledger(Journal journal, CashLimit cashLimit, Sql sql, Caller caller) {
        this.journal = journal;
        this.cashLimit = cashLimit;
        this.sql = sql;
        this.caller = caller;
    }

    /** Returns the entry's number. */
    @Writes
    public long post(NewEntry entry) {
        return postAll(List.of(entry));
    }

    /** Returns the first entry's number; the others follow it in order. */
    @Writes
    public long postAll(List<NewEntry> entries) {
        Rounding rounding = caller.rounding();
        for (NewEntry entry : entries) {
            BigDecimal difference =
                    entry.postings().stream().map(Posting::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
            if (entry.isEmpty() || difference.signum() != 0) {
                throw Refusal.invalid("ledger.entry.unbalanced", difference.abs());
            }
            if (!entry.postings().stream().map(Posting::amount).allMatch(rounding::isExact)) {
                throw Refusal.invalid(
                        "platform.input.moneyDecimals", caller.scheme().currency(), rounding.decimals());
            }
        }
        entries.stream().map(NewEntry::date).distinct().forEach(this::requireOpen);
        cashLimit.check(entries);
        return journal.append(entries);
    }

    /** The number that the next entry will get, for a record that must name its entry before both are stored. */
    @Writes
    public long nextNumber() {
        return sql.next("journal_entry", "number");
    }

    /** Posts the opposite of an entry, pointing back at it. A reversal can be reversed in turn. */
    @Writes
    public long reverse(long number, LocalDate date, Voucher voucher) {
        if (sql.exists("select from journal_entry where corrects = ? and is_reversal", number)) {
            throw Refusal.conflict("ledger.entry.reversed");
        }
        return post(new NewEntry(
                date,
                voucher,
                journal.get(number).content().postings().stream()
                        .map(Posting::reversed)
                        .toList(),
                number,
                true));
    }

    @Reads(ACCOUNTANT)
    public JournalEntry entry(long number) {
        return journal.get(number);
    }

    @Reads(ACCOUNTANT)
    public void requireOpen(LocalDate day) {
        if (day.isBefore(caller.scheme().booksStart().first())) {
            throw Refusal.invalid(
                    "ledger.period.beforeBooks", day, caller.scheme().booksStart());
        }
        if (day.isBefore(firstOpenPeriod().first())) {
            throw Refusal.conflict("ledger.period.closed", caller.calendar().periodOf(day));
        }
    }

    /** The day itself if its month is open. Otherwise the day of the first open month that is nearest to today. */
    @Reads(ACCOUNTANT)
    public LocalDate openDate(LocalDate day) {
        Period open = firstOpenPeriod();
        if (!day.isBefore(open.first())) {
            return day;
        }
        LocalDate today = caller.today();
        return open.contains(today) ? today : today.isBefore(open.first()) ? open.first() : open.last();
    }

    /** Months close in order, so every later one is open too. */
    @Reads({CLERK, ACCOUNTANT})
    public Period firstOpenPeriod() {
        return sql.first(
                        "select last_day from closed_period order by period desc limit 1",
                        row -> caller.calendar().periodOf(row.date("last_day").plusDays(1)))
                .orElse(caller.scheme().booksStart());
    }
}
