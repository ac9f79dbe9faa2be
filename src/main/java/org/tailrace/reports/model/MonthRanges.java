package org.tailrace.reports.model;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.FiscalYear;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.ledger.Ledger;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;

/** Reads which months are wanted from a request. */
@Singleton
public class MonthRanges {
    /** The months that a report covers when none are named. */
    public enum Usual {
        WHOLE_YEAR,
        YEAR_SO_FAR,
        THIS_MONTH,
        LAST_MONTH,
        LAST_CLOSED,
        LAST_CLOSED_QUARTER
    }

    private final FiscalYears years;
    private final Ledger ledger;
    private final Caller caller;

    MonthRanges(FiscalYears years, Ledger ledger, Caller caller) {
        this.years = years;
        this.ledger = ledger;
        this.caller = caller;
    }

    /** The months of the books, newest first. */
    public static List<Period> offered(Caller caller) {
        Period start = caller.scheme().booksStart();
        List<Period> months = new ArrayList<>(caller.calendar().between(start, later(start, caller.thisPeriod())));
        Collections.reverse(months);
        return months;
    }

    public FiscalYear year(@Nullable String number) {
        if (number == null || number.isEmpty()) {
            return years.current();
        }
        if (!number.matches("(19[1-9]|20\\d|21[0-8])\\d")) {
            throw Refusal.invalid("reports.range.year", number).at("year");
        }
        return years.startingIn(Integer.parseInt(number));
    }

    public MonthRange of(ReportQuery query, Usual usual) {
        if (usual == Usual.WHOLE_YEAR || query.year() != null) {
            FiscalYear year = year(query.year());
            return usual == Usual.WHOLE_YEAR
                    ? new MonthRange(year.first(), year.last())
                    : inBooks(year.first(), year.last());
        }
        Period from = period("from", query.from());
        Period to = period("to", query.to());
        if (to == null) {
            Period end = later(caller.scheme().booksStart(), usualEnd(usual));
            to = from == null ? end : later(from, end);
        }
        return inBooks(from == null ? usualStart(usual, to) : from, to);
    }

    /** Cut down to the months from the start of the books to the one that is running. */
    public MonthRange inBooks(Period from, Period to) {
        Period start = caller.scheme().booksStart();
        Period latest = later(start, caller.thisPeriod());
        if (to.isBefore(from)) {
            throw Refusal.invalid("reports.range.backwards", from, to).at("to");
        }
        if (to.isBefore(start)) {
            throw Refusal.invalid("ledger.period.beforeBooks", to, start).at("to");
        }
        if (latest.isBefore(from)) {
            throw Refusal.invalid("reports.range.future", from).at("from");
        }
        return new MonthRange(later(from, start), latest.isBefore(to) ? latest : to);
    }

    private Period usualEnd(Usual usual) {
        Period now = caller.thisPeriod();
        return switch (usual) {
            case WHOLE_YEAR, YEAR_SO_FAR, THIS_MONTH -> now;
            case LAST_MONTH -> caller.calendar().previous(now);
            case LAST_CLOSED, LAST_CLOSED_QUARTER -> {
                Period open = ledger.firstOpenPeriod();
                yield caller.calendar().previous(open.equals(caller.scheme().booksStart()) ? now : open);
            }
        };
    }

    private Period usualStart(Usual usual, Period end) {
        return switch (usual) {
            case WHOLE_YEAR, YEAR_SO_FAR ->
                end.isBefore(caller.scheme().booksStart()) ? end : years.of(end).first();
            case THIS_MONTH, LAST_MONTH, LAST_CLOSED -> end;
            case LAST_CLOSED_QUARTER ->
                caller.calendar().previous(caller.calendar().previous(end));
        };
    }

    private @Nullable Period period(String field, @Nullable String name) {
        try {
            return name == null ? null : caller.scheme().period(name);
        } catch (Refusal refusal) {
            throw refusal.at(field);
        }
    }

    private static Period later(Period one, Period other) {
        return one.isBefore(other) ? other : one;
    }
}
